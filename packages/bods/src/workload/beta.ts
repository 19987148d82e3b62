/** Draws from the beta distribution on [0, 1], as the share of one of two gamma variates. */
export function betaSampler(alpha: number, beta: number, random: () => number): () => number {
  if (alpha === 1 && beta === 1) return random;
  return () => 1 / (1 + Math.exp(logGamma(beta, random) - logGamma(alpha, random)));
}

/** The logarithm of a gamma variate, by Marsaglia and Tsang's method. For small shapes the variate itself underflows. */
function logGamma(shape: number, random: () => number): number {
  if (shape < 1) return logGamma(shape + 1, random) + Math.log(1 - random()) / shape;
  const d = shape - 1 / 3;
  for (;;) {
    const normal = Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
    const v = (1 + normal / Math.sqrt(9 * d)) ** 3;
    if (v > 0 && Math.log(1 - random()) < normal ** 2 / 2 + d * (1 - v + Math.log(v))) return Math.log(d * v);
  }
}
