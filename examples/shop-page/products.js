export const products = [
  { name: 'Oak table', brand: 'Nord', price: 180, inStock: true },
  { name: 'Pine table', brand: 'Sud', price: 90, inStock: true },
  { name: 'Side table', brand: 'Ost', price: 40, inStock: false },
  { name: 'Oak shelf', brand: 'Nord', price: 75, inStock: true },
  { name: 'Linen sofa', brand: 'Ost', price: 640, inStock: true },
  { name: 'Portable lamp', brand: 'Sud', price: 35, inStock: true },
  { name: 'Salt & pepper mills', brand: 'Nord', price: 24, inStock: false },
];
