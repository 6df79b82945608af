// The data of Page.java, with references in place of positions, and the search in it.
export const page = JSON.parse(document.getElementById("data").textContent);

export const model = (() => {
  const { communities, nodes } = page;
  const palette = [
    "#2a78d6",
    "#e8833a",
    "#1baf7a",
    "#9b59b6",
    "#d6a700",
    "#e0559b",
    "#3aa9bd",
    "#8c6d46",
    "#d64541",
    "#7aa82c",
  ];
  for (const node of nodes) {
    node.communities = [];
    node.outlierOf = [];
  }
  communities.forEach((community, position) => {
    const parent = communities[community.parent];
    Object.assign(community, {
      position,
      parent,
      children: [],
      level: parent ? parent.level + 1 : 0,
      colour: parent ? parent.colour : palette[position % palette.length],
      members: community.members.map((at) => nodes[at]),
    });
    parent?.children.push(community);
    for (const member of community.members) member.communities.push(community);
    for (const outlier of community.outliers) {
      outlier.node = nodes[outlier.node];
      outlier.node.outlierOf.push(community);
    }
    for (const tie of [...community.ties.overlaps, ...community.ties.links]) tie.other = communities[tie.other];
  });

  const fold = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

  // The things that hold every word, and first those with a field that is the query itself.
  function matching(things, fields, query) {
    const words = query.split(/\s+/);
    const found = things.filter((thing) => {
      thing.folded ??= fields(thing).map(fold);
      return words.every((word) => thing.folded.some((field) => field.includes(word)));
    });
    return d3.sort(found, (thing) => (thing.folded.includes(query) ? 0 : 1));
  }

  function search(text) {
    const query = fold(text.trim());
    return {
      communities: matching(
        communities,
        (one) => [one.caption, one.id, ...one.traits.map((trait) => trait.name)],
        query,
      ),
      nodes: matching(nodes, (node) => [node.name, node.key ?? ""], query),
    };
  }

  const lineage = (community) => (community ? [...lineage(community.parent), community] : []);
  const number = (value) => value.toLocaleString("en");
  const count = (value, one, many = `${one}s`) => `${number(value)} ${value === 1 ? one : many}`;

  // A share that is neither none nor all must not be rounded to look so.
  function percent(share) {
    if (share > 0 && share < 0.001) return "<0.1%";
    if (share < 1 && share > 0.99) return ">99%";
    return `${(100 * share).toFixed(share > 0 && share < 0.01 ? 1 : 0)}%`;
  }

  return { communities, roots: communities.filter((one) => !one.parent), search, lineage, number, count, percent };
})();
