import { testForms } from './support/forms.js';

testForms(
  'id',
  `tulis: menulis ditulis penulis penulisan tulisan menuliskannya tertulis
  kirim: mengirim mengirimkan pengiriman dikirimkan; pakai: memakai pemakaian dipakainya
  sapu: menyapu; nyanyi: menyanyi penyanyi; minta: meminta permintaan; nilai: menilai penilaian
  ambil: mengambil; baca: membaca pembaca; cari: mencari pencarian; makan: memakan dimakan
  tolak: menolak penolakan; kunjung: mengunjungi; luas: memperluas diperluas
  rasa: merasa perasaan terasa; hasil: keberhasilan; laku: berlaku pelaku memberlakukan
  cat: mengecat dicat; isi: mengisi; kerja: bekerja pekerjaan; besar: sebesar
  menulis: ditulis tulisannya`,
  'menang tang; sepatu patu; memang pang; kucing cing',
);

testForms(
  'tl',
  `sulat: sumulat sumusulat susulat sinulat sinusulat isinulat isulat sulatin susulatan manunulat
  kain: kumain kumakain kakain kinain kainin pagkain nakakain
  luto: magluto nagluluto magluluto niluto niluluto lutuin lulutuin
  bili: bumili bumibili binili bilhin bibilhin mamili namimili
  inom: uminom umiinom iinom ininom inumin; basa: bumasa nagbabasa basahin binabasa
  aral: aaral; trabaho: magtrabaho nagtatrabaho; bayad: magbayad bayaran binayaran
  bigay: ibigay ibinigay ibibigay bigyan binigyan; dating: dumating darating dumarating
  ganda: maganda magandang napakaganda pinakamaganda kagandahan; tulog: matulog natutulog
  kuha: kumuha kunin kukunin; takbo: tumakbo tumatakbo
  kumain: kinakain kakainin`,
  'lalaki laki; tinapay tapay; mata ta; hangin hanga; maganda anda; binata bata',
);
