interface Series {
  name: string;
  /** The number of one of the style sheet's `--series-` colours. */
  colour: number;
  /** One for each day. */
  values: number[];
}

export interface BarsProps {
  title: string;
  days: string[];
  series: Series[];
  /** One for each day. */
  hasGap: boolean[];
  /** Follows a value, such as `km`. Without it the values are counts. */
  unit?: string;
  onPickDay?: (day: string) => void;
}
