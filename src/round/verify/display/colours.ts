// Whether text stands out from its background, by the contrast ratio of WCAG 2.

/** Far below what is comfortable, so that pale text passes: light grey on white has 1.4. */
const LEAST_CONTRAST = 1.25;
const CHANNEL_WEIGHTS = [0.2126, 0.7152, 0.0722];

function luminance(colour: string): number {
  return CHANNEL_WEIGHTS.reduce((sum, weight, index) => {
    const level = parseInt(colour.slice(1 + 2 * index, 3 + 2 * index), 16) / 255;
    return sum + weight * (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
  }, 0);
}

export function blendsIn(text: string, background: string): boolean {
  const levels = [luminance(text) + 0.05, luminance(background) + 0.05];
  return Math.max(...levels) / Math.min(...levels) < LEAST_CONTRAST;
}
