export const dishes = [
  { name: 'Tomato soup', course: 'Starter', minutes: 25 },
  { name: 'Stuffed vine leaves', course: 'Starter', minutes: 60 },
  { name: 'Fried rice', course: 'Main', minutes: 20 },
  { name: 'Tomato & basil pasta', course: 'Main', minutes: 15 },
  { name: 'Slow tomato stew', course: 'Main', minutes: 90 },
  { name: 'Rice pudding', course: 'Dessert', minutes: 45 },
];
