// Appended to a copy of the report: writes what the browser made of the page, a fact a line.
const facts = [];
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const overlap = (a, b) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2;

all("details").forEach((details) => (details.open = true));
facts.push("title " + document.title);
facts.push("width " + window.innerWidth);
facts.push("opening " + all("h2").slice(0, 4).map((heading) => heading.textContent).join(", "));
facts.push("pictures " + all("figure svg").length);
facts.push("foreign " + all("script, img, iframe, link, object, i, x").length);
facts.push("requests " + performance.getEntriesByType("resource").length);
if (document.documentElement.scrollWidth > document.documentElement.clientWidth) facts.push("fault: the page scrolls sideways");
for (const link of all("a[href^='#']")) {
  if (!document.getElementById(link.getAttribute("href").slice(1))) facts.push("fault: dead link " + link.getAttribute("href"));
}
for (const picture of all("figure svg")) {
  const frame = picture.getBoundingClientRect();
  // The boxes of slanted labels, and of names that must stay near their nodes, may meet.
  const texts = all("text:not([transform*='rotate(-40']):not([paint-order])", picture);
  const boxes = texts.map((text) => text.getBoundingClientRect());
  const name = picture.closest("figure").id;
  for (const text of all("text", picture)) {
    const box = text.getBoundingClientRect();
    if (box.left < frame.left || box.right > frame.right || box.top < frame.top || box.bottom > frame.bottom) {
      facts.push(`fault: ${name} cuts off ${text.textContent}`);
    }
  }
  boxes.forEach((box, i) => {
    if (boxes.slice(0, i).some((other) => overlap(box, other))) facts.push(`fault: ${name} overprints ${texts[i].textContent}`);
  });
}
all("td:first-child > span").forEach((verdict) => facts.push("verdict " + verdict.innerText));
all("figcaption").forEach((caption) => facts.push("caption " + caption.innerText.split("\n")[0]));
document.body.textContent = "\n" + facts.map(encodeURIComponent).join("\n") + "\n";
