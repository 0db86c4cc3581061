/** A tab in the background paints nothing. */
const LONGEST_WAIT = 1000;

/** Resolves once the page is on the screen. What the first picture can do without waits for it. */
export const firstPicture = new Promise<void>((settle) => {
  new PerformanceObserver((paints) => {
    if (paints.getEntriesByName('first-contentful-paint').length > 0) settle();
  }).observe({ type: 'paint', buffered: true });
  setTimeout(settle, LONGEST_WAIT);
});
