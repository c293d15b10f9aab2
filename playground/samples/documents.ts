// The articles are model-written.
import type { Source } from '../source.js';

const ARTICLES: Readonly<Record<string, string>> = {
  Tides: `The sea rises and falls about twice a day on most coasts. The cause is gravity, which pulls
    harder on the near side of the Earth than on the far side. The Moon does most of the pulling, and
    the Sun adds a little under half as much. When the two line up, the water climbs highest, in what
    is called a spring tide.`,
  Eclipses: `Now and then three bodies fall into one line, and a shadow lands on one of them. In a
    solar eclipse the Moon hides the Sun for a few minutes along a narrow track. In a lunar eclipse the
    Earth stands in between, and the Moon turns red, because the only light that reaches it has been
    bent through our atmosphere.`,
  'Rayleigh scattering': `Sunlight is a mix of all colours, and the molecules of the air throw short
    waves aside far more often than long ones. That scattered light reaches the eye from every
    direction, which is why the sky is blue by day. At sunset the rays cross so much air that mostly
    orange and red are left.`,
  Rainbows: `A drop of rain bends the light that enters it, reflects it at the back and bends it again
    on the way out. Each colour leaves at its own angle, about 42 degrees for red and 40 for violet.
    You see the bow only with the Sun behind you. A second reflection makes a fainter bow with its
    colours reversed.`,
  Seasons: `The axis of the Earth leans by about 23 degrees, and points the same way all year. The half
    that leans towards the Sun gets longer days and steeper light, and has summer. Distance matters
    little. The planet is closest to the Sun in early January, in the middle of the northern winter.`,
  Volcanoes: `Rock melts deep underground where plates part, or where one sinks beneath another. The
    magma is lighter than what surrounds it, so it rises and gathers in a chamber. Runny lava flows out
    quietly and builds broad shields. Sticky magma traps its gas until the mountain erupts in a cloud
    of ash.`,
  Earthquakes: `The plates of the crust move a few centimetres a year, but friction locks their edges.
    Strain builds for decades, until the rock slips along a fault and waves run through the ground.
    Most large quakes strike around the Pacific, near chains of volcanoes. One under the sea can lift
    the water and start a tsunami.`,
  Glaciers: `Where more snow falls than melts, the old layers are pressed into ice, which creeps
    downhill under its own weight. It grinds valleys into the shape of a U and leaves ridges of rubble
    behind. Thick ice absorbs red light and looks blue. When ice on land melts, the level of the sea
    rises.`,
  Photosynthesis: `Plants build sugar from water and carbon dioxide, with light as the source of
    energy, and give off oxygen. The pigment chlorophyll absorbs red and blue, so a leaf looks green.
    In autumn many trees break it down, and their leaves show the yellow pigments that were there all
    summer.`,
  'Honey bees': `A colony has one queen and tens of thousands of workers. They gather nectar from
    flowers and fan it with their wings until it thickens into honey. A forager that has found food
    dances on the comb. The angle of the dance gives the direction from the Sun, and its length gives
    the distance.`,
  'Bird migration': `Many birds breed where summer days are long, and leave before the food runs out.
    The Arctic tern flies to the Antarctic and back every year. Birds find their way by the Sun, the
    stars and the magnetic field of the Earth, and older ones also remember coasts and rivers.`,
  Auroras: `The Sun sends out a steady wind of charged particles. The magnetic field of the Earth
    steers some towards the poles, where they strike the thin air a hundred kilometres up or more.
    Oxygen then glows green or red, and nitrogen blue or purple, in curtains that move across the
    night sky.`,
  Bread: `Flour and water form gluten, a stretchy net of protein that kneading makes stronger. Yeast
    feeds on sugars in the dough and gives off carbon dioxide, which the net traps, so the loaf rises.
    In the oven the bubbles swell once more before the crumb sets and the crust turns brown.`,
  Thunderstorms: `Warm, damp air rises into a tall cloud, where colliding bits of ice separate electric
    charge. Lightning evens it out, and heats the air so fast that it bursts outward as thunder. Sound
    travels a kilometre in about three seconds, so counting after the flash gives the distance of the
    storm.`,
};

export const DOCUMENTS: Source = {
  name: 'Documents',
  locale: 'en',
  examples: [
    ['why is the sky blue', 'question'],
    ['what causes leaves to turn yellow'],
    ['"carbon dioxide"', 'phrase'],
    ['magnetc feild', 'typos'],
  ],
  list: {
    columns: ['title', 'text'],
    items: Object.entries(ARTICLES).map(([title, text]) => ({
      title,
      text: text.replace(/\s+/g, ' '),
    })),
  },
};
