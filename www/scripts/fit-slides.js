// Part of each exported file of slides. Makes a slide's words smaller until they fit its page.

function fitSlides() {
  for (const slide of document.querySelectorAll("section")) {
    const words = /** @type {HTMLElement} */ (slide.querySelector(".words"));
    const pageHeight = parseFloat(getComputedStyle(slide).minHeight);
    const boxes = [words, ...words.querySelectorAll(".claim, .algebra > div")];
    const overflows = () => slide.offsetHeight > pageHeight || boxes.some((box) => box.scrollWidth > box.clientWidth);
    words.style.fontSize = "";
    for (let percent = 98; percent >= 20 && overflows(); percent -= 2) words.style.fontSize = `${percent}%`;
  }
}

addEventListener("load", fitSlides);
addEventListener("beforeprint", fitSlides);
