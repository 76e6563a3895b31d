// The rule of pinching.c, for the plain JavaScript rival.

interface Point {
  x: number;
  f: number;
}

const YIELD: Point = { x: 1, f: 1 };

const isSteeperVia = (start: Point, via: Point, end: Point): boolean =>
  (via.f - start.f) * (end.x - start.x) > (end.f - start.f) * (via.x - start.x);

export class PinchingSpring {
  intercept = 0;
  slope = 1;
  low = -1;
  high = 1;
  heading = 0;
  private sign = 0;
  private isUnloading = false;
  private path: Point[] = [];
  private readonly sides = [0, 1].map(() => ({ farthest: YIELD, latest: YIELD, pinch: YIELD }));

  constructor(private readonly hardening: number) {}

  private get side(): (typeof this.sides)[number] {
    return this.sides[this.sign > 0 ? 1 : 0];
  }

  private cross(zero: number): void {
    const { side } = this;
    const far = (side.farthest = { x: side.farthest.x, f: 1 + this.hardening * (side.farthest.x - 1) });
    const x = 0.5 * (far.x - far.f);
    side.pinch = { x, f: (0.5 * far.f * (x - zero)) / (far.x - zero) };
    this.path = zero < x ? [{ x: zero, f: 0 }, side.pinch] : [{ x: zero, f: 0 }];
    const last = this.path[this.path.length - 1];
    if (last.x < side.latest.x && side.latest.f < far.f && isSteeperVia(last, side.latest, far))
      this.path.push(side.latest);
    this.path.push(far);
  }

  private resume(): void {
    const { farthest, latest, pinch } = this.side;
    const isBetween =
      latest.x < pinch.x && pinch.x < farthest.x && latest.f < pinch.f && pinch.f < farthest.f;
    this.path =
      isBetween && isSteeperVia(latest, farthest, pinch) ? [latest, pinch, farthest] : [latest, farthest];
  }

  private follow(intercept: number, slope: number, end: number, otherEnd: number, heading: number): void {
    this.intercept = intercept;
    this.slope = slope;
    this.low = Math.min(end, otherEnd);
    this.high = Math.max(end, otherEnd);
    this.heading = heading;
  }

  private load(u: number): void {
    const { sign, path } = this;
    const next = path.findIndex((point, i) => i > 0 && sign * u < point.x && point.x > path[i - 1].x);
    const start = next < 0 ? YIELD : path[next - 1];
    const slope = next < 0 ? this.hardening : (path[next].f - start.f) / (path[next].x - start.x);
    const end = next < 0 ? Infinity : path[next].x;
    this.follow(sign * (start.f - slope * start.x), slope, -sign * Infinity, sign * end, sign);
  }

  turnCorner(before: number, u: number): void {
    const sign = (this.sign ||= Math.sign(u));
    const { side } = this;
    if (!this.isUnloading && sign * (u - before) < 0) {
      side.latest = { x: sign * before, f: sign * (this.intercept + this.slope * before) };
      if (side.latest.x > side.farthest.x) side.farthest = side.latest;
      this.isUnloading = true;
    }
    if (this.isUnloading) {
      const zero = sign * (side.latest.x - side.latest.f);
      const peak = sign * side.latest.x;
      if (sign * (u - zero) < 0) this.cross((this.sign = -sign) * zero);
      else if (sign * (u - peak) > 0) this.resume();
      else return this.follow(-zero, 1, zero, peak, 0);
      this.isUnloading = false;
    }
    this.load(u);
  }
}
