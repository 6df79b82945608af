// Gives each community a circle: x, y and r. On level 0, its area follows its size.
export const layout = (() => {
  // With more, the forces take seconds and their lines hide the circles. They are then only packed.
  const MOST_ARRANGED = 300;
  const { roots } = model;
  const isArranged = roots.length <= MOST_ARRANGED;

  // Each pair once, and the strongest few of each community.
  function pairs(kind, most) {
    const byPair = new Map();
    for (const source of roots) {
      for (const { other, amount } of source.ties[kind].slice(0, most)) {
        const key = d3.sort([source.position, other.position]).join();
        if (!(byPair.get(key)?.amount > amount)) byPair.set(key, { source, target: other, amount, kind });
      }
    }
    return d3.sort(byPair.values(), (tie) => -tie.amount);
  }

  function arrange(ties, gap, aspect) {
    const pull = (tie) =>
      tie.kind === "overlaps" ? tie.amount / Math.min(tie.source.size, tie.target.size) : tie.amount;
    const links = d3
      .forceLink(ties)
      .distance((tie) => tie.source.r + tie.target.r + 2 * gap)
      .strength((tie) => Math.min(0.4, 0.02 + pull(tie)));
    const collide = (share) =>
      d3
        .forceCollide((one) => one.r + gap * share)
        .strength(share)
        .iterations(3);
    // Circles first pass through each other to reach their neighbours, and then make room.
    const forces = d3
      .forceSimulation(roots)
      .stop()
      .force("links", links)
      .force("x", d3.forceX().strength(0.04 / aspect))
      .force("y", d3.forceY().strength(0.04 * aspect))
      .force("collide", collide(0.03));
    forces.tick(100).alpha(0.4).force("collide", collide(1)).tick(250);
  }

  function nest(parent) {
    if (parent.children.length === 0) return;
    const circles = d3.packSiblings(parent.children.map((child) => ({ r: Math.sqrt(child.size) })));
    const around = d3.packEnclose(circles);
    const shown = d3.sum(parent.children, (child) => child.size) / parent.size;
    const scale = (0.94 * parent.r * Math.sqrt(shown)) / around.r;
    parent.children.forEach((child, i) => {
      child.x = parent.x + (circles[i].x - around.x) * scale;
      child.y = parent.y + (circles[i].y - around.y) * scale;
      child.r = 0.96 * circles[i].r * scale;
      nest(child);
    });
  }

  // Returns the ties to draw: the strongest, because all would hide each other.
  function place(aspect) {
    const radius = (community) => 100 * Math.sqrt(community.size / roots[0].size);
    const gap = (isArranged ? 0.16 : 0.06) * d3.median(roots, radius);
    for (const root of roots) root.r = radius(root) + gap;
    d3.packSiblings(roots);
    for (const root of roots) root.r = radius(root);
    const ties = isArranged ? [...pairs("links", 2), ...pairs("overlaps", 3)] : [];
    if (isArranged) arrange(ties, gap, aspect);
    roots.forEach(nest);
    const drawn = (kind) => ties.filter((tie) => tie.kind === kind).slice(0, 10 + roots.length / 2);
    return [...drawn("links"), ...drawn("overlaps")];
  }

  return { place, isArranged };
})();
