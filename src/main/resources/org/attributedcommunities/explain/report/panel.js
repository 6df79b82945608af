// The side panel: the list of communities, one community, or what a search found. Text is only ever set as text.
export const panel = (() => {
  const aside = d3.select("#panel");
  const { count, number, percent } = model;
  const open = (community) => aside.dispatch("choose", { detail: community });

  function clear() {
    aside.selectChildren().remove();
    aside.property("scrollTop", 0);
  }

  // A titled list that starts with a few of its things, and grows on demand.
  function section(id, title, things, first, draw) {
    if (things.length === 0) return;
    const holder = aside.append("section").attr("id", id);
    holder.append("h3").text(title);
    const list = holder.append("ul");
    const more = holder.append("button").attr("class", "action");
    let shown = 0;
    const grow = (step) => {
      for (const thing of things.slice(shown, shown + step)) draw(list.append("li"), thing);
      shown += step;
      if (shown >= things.length) more.remove();
      else more.text(`Show more (${number(things.length - shown)} left)`);
    };
    more.on("click", () => grow(200));
    grow(first);
  }

  function entry(item, community, name, note) {
    const button = item
      .append("button")
      .attr("class", "entry")
      .on("click", () => open(community));
    button.append("span").attr("class", "dot").style("background", community.colour);
    button.append("span").attr("class", "name").text(name);
    button.append("small").text(note);
  }

  const sized = (item, community) => entry(item, community, community.caption, number(community.size));
  const labelOf = (node) => (node.key ? `${node.name} (${node.key})` : node.name);
  const part = (listed, all) => (listed < all ? `${number(listed)} of ${number(all)}` : number(all));

  function trait(item, { name, inside, outside, weak }, colour) {
    const title = item.attr("class", "trait").classed("weak", weak).append("div").attr("class", "name").text(name);
    if (weak) title.append("small").attr("title", "It could be chance, or few members hold it.").text(" weak");
    for (const [share, where, fill] of [
      [inside, "inside", colour],
      [outside, "outside", null],
    ]) {
      const row = item.append("div").attr("class", "share");
      row
        .append("div")
        .attr("class", "bar")
        .style("width", `${100 * share}%`)
        .style("background", fill);
      row.append("small").text(`${percent(share)} ${where}`);
    }
  }

  function member(item, node, note) {
    item.attr("class", "member").text(labelOf(node));
    if (note) item.append("small").text(` ${note}`);
  }

  function overview() {
    clear();
    if (model.roots.length === 0) aside.append("p").text("The result is empty: no node in scope is in a community.");
    section("communities", "Largest first", model.roots, 60, sized);
  }

  function detail(community) {
    clear();
    const { traits, members, outliers, ties, children, parent } = community;
    aside
      .append("button")
      .attr("class", "action")
      .text(`\u2190 ${parent?.caption ?? "All communities"}`)
      .on("click", () => open(parent));
    aside.append("h2").text(community.caption);
    const level = page.totals.levels > 1 ? [`level ${community.level}`] : [];
    const facts = [
      count(community.size, "member"),
      `id ${community.id}`,
      ...level,
      `conductance ${community.conductance.toFixed(2)}`,
    ];
    aside.append("p").text(facts.join(" \u00b7 "));
    if (traits.length === 0) aside.append("p").text("No attribute sets it apart.");
    section("traits", "Attributes, inside against outside", traits, 6, (item, one) =>
      trait(item, one, community.colour),
    );
    section("outliers", `Outliers (${part(outliers.length, community.outlierCount)})`, outliers, 8, (item, one) =>
      member(
        item,
        one.node,
        `score ${one.score.toFixed(2)}${one.attributes.length > 0 ? `, differs in ${one.attributes.join(", ")}` : ""}`,
      ),
    );
    section("members", `Leading members (${part(members.length, community.size)})`, members, 8, member);
    section("children", `Parts (${part(children.length, community.childCount)})`, children, 8, sized);
    section("overlaps", "Shares most members with", ties.overlaps, 6, (item, tie) =>
      entry(item, tie.other, tie.other.caption, count(tie.amount, "member")),
    );
    section("links", "Links most to", ties.links, 3, (item, tie) =>
      entry(item, tie.other, tie.other.caption, `${percent(tie.amount)} of its links`),
    );
  }

  function results({ communities, nodes }) {
    clear();
    if (communities.length + nodes.length === 0) aside.append("p").text("Nothing on this page matches.");
    section("found-communities", `Communities (${number(communities.length)})`, communities, 12, sized);
    section("found-nodes", `Members (${number(nodes.length)})`, nodes, 30, (item, node) => {
      const innermost = node.communities.filter((one) => !node.communities.some((other) => other.parent === one));
      for (const community of innermost) entry(item, community, labelOf(node), community.caption);
      for (const community of node.outlierOf) entry(item, community, labelOf(node), `outlier of ${community.caption}`);
    });
  }

  return { overview, detail, results, onChoose: (listener) => aside.on("choose", (event) => listener(event.detail)) };
})();
