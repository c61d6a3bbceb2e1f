/** Whether two boxes share more than `slack` px each way. It can also run in a page. */
export function overlap(a, b, slack = 0) {
  return (
    Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > slack &&
    Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > slack
  );
}
