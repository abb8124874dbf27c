// AssemblyScript: `pnpm build` compiles this to WebAssembly with SIMD. Every array is given by its address.
// A Laplacian is its edges grouped by source, and a block is four vectors interleaved as x[4 × vertex + column].

function int(array: usize, index: i32): i32 {
  return load<i32>(array + ((index as usize) << 2));
}

function doubleAt(array: usize, index: i32): usize {
  return array + ((index as usize) << 3);
}

function blockAt(block: usize, vertex: i32): usize {
  return block + ((vertex as usize) << 5);
}

function sumOfPair(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/** Adds to `product` what the edges that leave the vertices `from` to `to − 1` give to Lx. Returns their part of x'Lx. */
export function multiply(
  from: i32,
  to: i32,
  product: usize,
  x: usize,
  offsets: usize,
  targets: usize,
  weights: usize,
): f64 {
  let energies = f64x2.splat(0);
  let energy: f64 = 0;
  for (let vertex = from; vertex < to; vertex++) {
    const potential = load<f64>(doubleAt(x, vertex));
    const potentials = f64x2.splat(potential);
    const end = int(offsets, vertex + 1);
    let edge = int(offsets, vertex);
    let outflows = f64x2.splat(0);
    for (; edge + 1 < end; edge += 2) {
      const first = (int(targets, edge) as usize) << 3;
      const second = (int(targets, edge + 1) as usize) << 3;
      const drops = f64x2.sub(potentials, v128.load64_lane(x + second, v128.load64_zero(x + first), 1));
      const flows = f64x2.mul(v128.load(doubleAt(weights, edge)), drops);
      outflows = f64x2.add(outflows, flows);
      energies = f64x2.add(energies, f64x2.mul(flows, drops));
      store<f64>(product + first, load<f64>(product + first) - f64x2.extract_lane(flows, 0));
      store<f64>(product + second, load<f64>(product + second) - f64x2.extract_lane(flows, 1));
    }
    let outflow = sumOfPair(outflows);
    if (edge < end) {
      const target = (int(targets, edge) as usize) << 3;
      const drop = potential - load<f64>(x + target);
      const flow = load<f64>(doubleAt(weights, edge)) * drop;
      outflow += flow;
      energy += flow * drop;
      store<f64>(product + target, load<f64>(product + target) - flow);
    }
    const own = doubleAt(product, vertex);
    store<f64>(own, load<f64>(own) + outflow);
  }
  return energy + sumOfPair(energies);
}

/**
 * Adds to a block (H − (1 + margin) G) x in its first two columns and ((1 − margin) G − H) x in its last two, where G
 * has `weights` and H has `kept` on the same edges.
 */
export function multiplyExcess(
  from: i32,
  to: i32,
  product: usize,
  x: usize,
  offsets: usize,
  targets: usize,
  weights: usize,
  kept: usize,
  margin: f64,
): f64 {
  const ceiling = f64x2.splat(1 + margin);
  const floor = f64x2.splat(1 - margin);
  for (let vertex = from; vertex < to; vertex++) {
    const top = v128.load(blockAt(x, vertex));
    const bottom = v128.load(blockAt(x, vertex), 16);
    let topSum = f64x2.splat(0);
    let bottomSum = f64x2.splat(0);
    for (let edge = int(offsets, vertex), end = int(offsets, vertex + 1); edge < end; edge++) {
      const target = (int(targets, edge) as usize) << 5;
      const whole = v128.load64_splat(doubleAt(weights, edge));
      const sampled = v128.load64_splat(doubleAt(kept, edge));
      const over = f64x2.sub(sampled, f64x2.mul(ceiling, whole));
      const under = f64x2.sub(f64x2.mul(floor, whole), sampled);
      const topFlow = f64x2.mul(over, f64x2.sub(top, v128.load(x + target)));
      const bottomFlow = f64x2.mul(under, f64x2.sub(bottom, v128.load(x + target, 16)));
      topSum = f64x2.add(topSum, topFlow);
      bottomSum = f64x2.add(bottomSum, bottomFlow);
      v128.store(product + target, f64x2.sub(v128.load(product + target), topFlow));
      v128.store(product + target, f64x2.sub(v128.load(product + target, 16), bottomFlow), 16);
    }
    const own = blockAt(product, vertex);
    v128.store(own, f64x2.add(v128.load(own), topSum));
    v128.store(own, f64x2.add(v128.load(own, 16), bottomSum), 16);
  }
  return 0;
}

/** Replaces the demands in a block by the potentials that meet them in a factored graph. */
export function solveBlock(
  steps: i32,
  x: usize,
  order: usize,
  inversePivots: usize,
  offsets: usize,
  neighbours: usize,
  shares: usize,
): void {
  for (let step = 0; step < steps; step++) {
    const low = v128.load(blockAt(x, int(order, step)));
    const high = v128.load(blockAt(x, int(order, step)), 16);
    for (let entry = int(offsets, step), end = int(offsets, step + 1); entry < end; entry++) {
      const other = blockAt(x, int(neighbours, entry));
      const share = v128.load64_splat(doubleAt(shares, entry));
      v128.store(other, f64x2.add(v128.load(other), f64x2.mul(share, low)));
      v128.store(other, f64x2.add(v128.load(other, 16), f64x2.mul(share, high)), 16);
    }
  }
  for (let step = steps - 1; step >= 0; step--) {
    const own = blockAt(x, int(order, step));
    const inversePivot = v128.load64_splat(doubleAt(inversePivots, step));
    let low = f64x2.mul(v128.load(own), inversePivot);
    let high = f64x2.mul(v128.load(own, 16), inversePivot);
    for (let entry = int(offsets, step), end = int(offsets, step + 1); entry < end; entry++) {
      const other = blockAt(x, int(neighbours, entry));
      const share = v128.load64_splat(doubleAt(shares, entry));
      low = f64x2.add(low, f64x2.mul(share, v128.load(other)));
      high = f64x2.add(high, f64x2.mul(share, v128.load(other, 16)));
    }
    v128.store(own, low);
    v128.store(own, high, 16);
  }
}
