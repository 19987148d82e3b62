import { describe, expect, it } from "vitest";
import { seededRandom } from "../src/random.js";
import { betaSampler } from "../src/workload/beta.js";
import { nearSorted } from "../src/workload/near-sorted.js";
import { sortedness } from "./sortedness.js";

describe("nearSorted", () => {
  it.each([
    [1, 1],
    [5, 5],
    [0.58, 0.57],
    [50, 0.01],
    [100, 0.02],
    [100, 25],
    [20, 99],
  ])("has K = %d and L = %d", (K, L) => {
    const keys = nearSorted({ length: 10_000, K, L });
    expect(sortedness(keys)).toMatchObject({
      moved: Math.round(K * 100),
      furthest: Math.round(L * 100),
      swapsOnly: true,
    });
    expect(keys.sort().every((key, i) => key === i)).toBe(true);
  });

  it("is exact for every short length and reach, up to K = 100", () => {
    for (let length = 2; length <= 30; length++) {
      for (let reach = 1; reach < length; reach++) {
        for (let seed = 0; seed < 12; seed++) {
          const K = seed % 4 === 0 ? 80 : 100;
          const options = { length, K, L: (100 * reach) / length, seed, alpha: seed % 3 === 0 ? 50 : 1 };
          const swaps = Math.floor((length * K) / 200);
          const { moved, furthest, swapsOnly } = sortedness(nearSorted(options));
          if (moved !== 2 * swaps || furthest !== (swaps && reach) || !swapsOnly) expect.fail(JSON.stringify(options));
        }
      }
    }
  });

  it("keeps L between one place and the whole length", () => {
    expect(sortedness(nearSorted({ length: 50, K: 20, L: 0.1 })).furthest).toBe(1);
    expect(sortedness(nearSorted({ length: 50, K: 20, L: 100 })).furthest).toBe(49);
    expect([...nearSorted({ length: 1, K: 100, L: 100 })]).toEqual([0]);
    expect(nearSorted({ length: 0, K: 100, L: 100 })).toHaveLength(0);
  });

  it("steps from the start, by a fixed or a random window, up or down", () => {
    const sorted = { length: 4, K: 0, L: 0, start: -5, window: 3 };
    expect([...nearSorted(sorted)]).toEqual([-5, -2, 1, 4]);
    expect([...nearSorted({ ...sorted, reverse: true })]).toEqual([4, 1, -2, -5]);
    const keys = nearSorted({ ...sorted, length: 500, fixed: false });
    expect(new Set(keys.subarray(1).map((key, i) => key - keys[i]))).toEqual(new Set([1, 2, 3]));
    const falling = nearSorted({ length: 1000, K: 10, L: 3, reverse: true });
    expect(sortedness(falling.reverse())).toMatchObject({ moved: 100, furthest: 30 });
  });

  it("depends on the seed and nothing else", () => {
    const options = { length: 200, K: 30, L: 10, seed: 5 };
    expect(nearSorted(options)).toEqual(nearSorted(options));
    expect(nearSorted(options)).not.toEqual(nearSorted({ ...options, seed: 6 }));
  });

  it.each([
    [1, 1, 0.5],
    [2, 2, 0.375],
    [0.5, 0.5, 2 / Math.PI],
  ])("jumps as the beta distribution (%d, %d) says", (alpha, beta, meanJump) => {
    const { mean } = sortedness(nearSorted({ length: 100_000, K: 10, L: 1, alpha, beta }));
    expect(Math.abs(mean / 1000 - meanJump)).toBeLessThan(0.02);
  });

  it("draws a skewed beta distribution around its mean", () => {
    const draws = Array.from({ length: 10_000 }, betaSampler(2, 6, seededRandom(1)));
    expect(draws.reduce((a, b) => a + b) / draws.length).toBeCloseTo(0.25, 2);
  });

  it.each([
    [{ K: 101 }, "K must be a number from 0 to 100, but is 101"],
    [{ L: Number.NaN }, "L must be a number"],
    [{ L: 0 }, "L must be above 0"],
    [{ length: 1.5 }, "length must be an integer"],
    [{ alpha: 0 }, "alpha must be"],
    [{ start: 2 ** 31 - 50 }, "length is too large"],
    [{ window: 2 ** 30, fixed: false }, "length is too large"],
  ])("rejects %o", (bad, message) => {
    expect(() => nearSorted({ length: 100, K: 10, L: 10, ...bad })).toThrow(message);
  });
});
