// The note's pages. Each keeps its element and size, so the scroll position never moves.

import { byId, element, word } from "./text.js";

const PIXELS_PER_POINT = 96 / 72;
const container = byId("pages");
const sheets = new Map();

// Only pages near the window are fetched; the others wait until they are scrolled to.
const nearby = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) {
      if (!sheets.has(target)) continue;
      sheets.get(target).near = isIntersecting;
      draw(target);
    }
  },
  { root: container, rootMargin: "100% 0px" },
);

async function draw(image) {
  const sheet = sheets.get(image);
  const address = sheet.address;
  if (!sheet.near || sheet.asked === address) return;
  sheet.asked = address;
  const next = new Image();
  next.src = address;
  try {
    // The old picture stays until the new one is ready, so nothing blinks.
    await next.decode();
    if (sheet.asked === address) image.src = address;
  } catch {
    if (sheet.asked === address) sheet.asked = null;
  }
}

export function showPages(pages) {
  for (const image of [...container.children].slice(pages.length)) {
    nearby.unobserve(image);
    sheets.delete(image);
    image.remove();
  }
  pages.forEach((page, index) => {
    let image = container.children[index];
    if (!image) {
      image = container.appendChild(element("img"));
      sheets.set(image, {});
      nearby.observe(image);
    }
    image.alt = word("page", { number: index + 1, count: pages.length });
    image.style.width = `${page.width * PIXELS_PER_POINT}px`;
    image.style.aspectRatio = `${page.width} / ${page.height}`;
    sheets.get(image).address = `/pages/${page.digest}.svg`;
    draw(image);
  });
}
