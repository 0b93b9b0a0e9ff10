export interface Suspect {
  id: number;
  name: string;
  blocked: boolean;
  createdAt: string;
  given: number;
  /** To the ring's other members, or to the funnel's recipient. */
  givenInside: number;
}
