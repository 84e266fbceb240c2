// Where an explorer is on the screen: whether the student is near it, and keeping its picture in view.

const ROOM_FOR_CONTROLS = 96; // px
const ROOM_FOR_CONTENTS = 44;
const LINGER = 700; // ms; to scroll past is not to come near

/** Calls `action` once, when the student has stayed near an element. @param {Element} element @param {() => void} action @param {AbortSignal} signal */
export function whenNear(element, action, signal) {
  let timer = 0;
  const stop = () => {
    clearTimeout(timer);
    observer.disconnect();
  };
  const onChange = (/** @type {IntersectionObserverEntry[]} */ entries) => {
    clearTimeout(timer);
    if (!entries[entries.length - 1].isIntersecting) return;
    timer = setTimeout(() => {
      stop();
      action();
    }, LINGER);
  };
  const observer = new IntersectionObserver(onChange, { rootMargin: "-25% 0px 150px 0px" });
  observer.observe(element);
  signal.addEventListener("abort", stop);
}

/** Holds a picture at the top while its controls scroll, if they must, and if that leaves them room. @param {HTMLElement} picture @param {AbortSignal} signal */
export function pinAbove(picture, signal) {
  const whole = /** @type {HTMLElement} */ (picture.parentElement);
  const controls = /** @type {HTMLElement} */ (picture.nextElementSibling);
  const measure = () => {
    const screen = document.documentElement.clientHeight;
    const room = screen - picture.offsetHeight;
    const fits = room >= ROOM_FOR_CONTROLS && controls.offsetHeight > room - ROOM_FOR_CONTENTS;
    picture.classList.toggle("pinned", fits);
    whole.style.setProperty("--pinned", `${fits ? picture.offsetHeight : 0}px`);
  };
  const observer = new ResizeObserver(measure);
  observer.observe(picture);
  addEventListener("resize", measure, { signal });
  signal.addEventListener("abort", () => observer.disconnect());
  whole.addEventListener("focusin", ({ target }) => {
    if (!(target instanceof HTMLElement) || picture.contains(target)) return;
    requestAnimationFrame(() => {
      const hidden = picture.getBoundingClientRect().bottom - target.getBoundingClientRect().top;
      if (hidden > 0 && target.matches(":focus-visible")) scrollBy(0, -hidden - 30);
    });
  });
}
