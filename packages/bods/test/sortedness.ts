/** Measures how far distinct keys are from ascending order. */
export function sortedness(keys) {
  const rank = new Map(Array.from(Int32Array.from(keys).sort(), (key, i) => [key, i]));
  const homes = Array.from(keys, (key) => rank.get(key));
  const distances = homes.map((home, i) => Math.abs(home - i)).filter((distance) => distance > 0);
  return {
    moved: distances.length,
    furthest: distances.reduce((a, b) => Math.max(a, b), 0),
    mean: distances.reduce((a, b) => a + b, 0) / distances.length,
    swapsOnly: homes.every((home, i) => homes[home] === i),
  };
}
