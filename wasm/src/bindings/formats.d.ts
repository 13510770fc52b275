export type AccelerationUnit = "g" | "m/s2" | "cm/s2" | "in/s2" | "mm/s2" | "ft/s2" | "mg" | "g/10" | "ug";
/**
 * What the columns of plain text hold: one channel running along the rows; time and channels; channels alone; alternating
 * times and values; or one channel along rows that each have a time, or a number.
 */
export type TextLayout = "series" | "time-and-channels" | "channels" | "pairs" | "timed-rows" | "numbered-rows";
/** A file of at most 64 MB. Each option overrides what the file says. */
export interface ReadRecordArguments {
  bytes: Uint8Array | ArrayBuffer;
  unit?: AccelerationUnit;
  /** Time step in s, from 10⁻⁶ to 10. */
  dt?: number;
  layout?: TextLayout;
  /** Reads text, a workbook or SAC as acceleration even where it seems to hold something else. */
  asAcceleration?: boolean;
}
export interface RecordChannel extends Accelerogram {
  /** From the file, so never to be shown as markup. */
  name: string;
  acceleration: Float64Array;
  /** The unit in which the file's values were read. */
  unit: AccelerationUnit;
  /** Whether the file says that it is vertical. */
  vertical: boolean;
  /** In degrees clockwise from north, from 0 to below 360. */
  azimuth?: number;
  station?: string;
  /** Present if the file says that it has not been filtered or corrected. */
  uncorrected?: boolean;
  /** The file of an archive, or the sheet of a workbook, that it came from. */
  member?: string;
}
export interface RecordReading {
  format: string;
  /** Undefined for an agency's format. */
  layout: TextLayout | undefined;
  channels: RecordChannel[];
  /** Whatever was left out, changed or doubtful. If any channel is uncorrected, the last one says so. */
  warnings: string[];
  /** The parts that plainly hold no samples, such as the header. */
  skipped: string[];
  /** The other layouts that the evidence allows. If there are any, `layout` was presumed and should be confirmed. */
  alternatives: TextLayout[];
}
/** A unit of velocity means pseudo-velocities, and a unit of length displacements. */
export type SpectrumUnit =
  AccelerationUnit | "%g" | "m/s" | "cm/s" | "mm/s" | "in/s" | "ft/s" | "m" | "cm" | "mm" | "in" | "ft";
export interface ReadSpectrumArguments {
  /** Text, CSV or an xlsx workbook. */
  bytes: Uint8Array | ArrayBuffer;
  /** Overrides the heading. With neither, the ordinates are accelerations in g. */
  unit?: SpectrumUnit;
}
export interface SpectrumReading {
  /** In s, rising. */
  periods: Float64Array;
  /** Pseudo-accelerations, in m/s². */
  accelerations: Float64Array;
  /** The unit in which the table's ordinates were read. */
  unit: SpectrumUnit;
  /** A sentence that says how the table was read. */
  understood: string;
  warnings: string[];
}
export interface WriteRecordArguments extends Accelerogram {
  /** A column has nothing but values, so its step and unit must be given when it is read. */
  format: "at2" | "csv" | "column";
  /** g by default. */
  unit?: AccelerationUnit;
  name?: string;
}
/**
 * `unit` and `dt` are what the file states. `peak` is in the file's own numbers, and `outline` in peaks.
 * @internal
 */
export interface ChannelPreview {
  name: string;
  samples: number;
  unit: AccelerationUnit | undefined;
  dt: number | undefined;
  peak: number;
  peakInG: number | undefined;
  outline: Float64Array;
}
/** @internal */
export interface RecordInspection {
  format: string | undefined;
  layout: TextLayout | undefined;
  /** The file's first lines. */
  excerpt: string;
  channels: ChannelPreview[];
  /** Each layout that the evidence allows, if there are several. */
  choices: { layout: TextLayout; channels: ChannelPreview[] }[];
  /** Whether a person should look before the records are used. */
  isDoubtful: boolean;
  /** Whether it is refused as a record, whatever its unit and step. */
  isRefused: boolean;
  /** Whether `asAcceleration` would read more of it. */
  canOverrule: boolean;
  /** The file as a design spectrum, if it seems to be one. */
  spectrum: SpectrumReading | undefined;
  reading?: RecordReading;
  /** Why there is no reading. */
  obstacle?: string;
}
