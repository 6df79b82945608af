// Fills the header, and connects the map, the panel and the search box.
(() => {
  const { totals, omissions, warnings } = page;
  const { count, number } = model;
  const box = d3.select("#search");
  const hasMap = model.roots.length > 0;
  let selected;

  function header() {
    document.title = `Communities in \u2018${page.property}\u2019`;
    d3.select("h1").text(document.title);
    const facts = [
      count(totals.communities, "community", "communities") + (totals.levels > 1 ? ` on ${totals.levels} levels` : ""),
      count(totals.nodes, "node"),
      count(totals.links, "link"),
      totals.inSeveral > 0 && `${number(totals.inSeveral)} nodes in several`,
      totals.unassigned > 0 && `${number(totals.unassigned)} in none`,
      `modularity ${totals.modularity.toFixed(2)}`,
    ];
    d3.select("#totals").text(facts.filter(Boolean).join(" \u00b7 "));
  }

  function notices() {
    const holder = d3.select("#notices");
    if (omissions.length > 0) holder.append("p").text(`This page is a sample. ${omissions.join(" ")}`);
    if (warnings.length === 0) return;
    const details = holder.append("details").property("open", warnings.length <= 3);
    details.append("summary").text(count(warnings.length, "warning"));
    details
      .selectAll("p")
      .data(warnings)
      .join("p")
      .text((warning) => warning);
  }

  function legend() {
    const hasLines = layout.isArranged;
    const sentences = [
      "Area shows size.",
      hasLines && "Light lines are the strongest links.",
      totals.inSeveral > 0 && `Dark lines are the largest overlaps${hasLines ? "" : " of the chosen community"}.`,
      totals.levels > 1 && "Inner circles are parts.",
      "Click, scroll or drag.",
    ];
    d3.select("#legend").text(sentences.filter(Boolean).join(" "));
  }

  function show(community) {
    selected = community ?? undefined;
    box.property("value", "");
    if (selected) panel.detail(selected);
    else panel.overview();
    if (!hasMap) return;
    map.highlight(undefined);
    map.select(selected);
  }

  function search(text) {
    if (text.trim() === "") return show(selected);
    const found = model.search(text);
    panel.results(found);
    if (!hasMap) return;
    map.select(undefined);
    map.highlight([...found.communities, ...found.nodes.flatMap((node) => [...node.communities, ...node.outlierOf])]);
  }

  header();
  notices();
  if (hasMap) {
    legend();
    map.draw(show);
    d3.select(window).on("resize", () => map.select(selected));
  }
  panel.onChoose(show);
  box.on("input", (event) => search(event.target.value));
  show(undefined);
})();
