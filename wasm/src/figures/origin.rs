//! What a file says of a channel besides its samples, and which channels that makes a pair.

/// Two azimuths count as at right angles if they are this near it, in degrees.
const SQUARE: f64 = 5.0;

/// The most letters in which the names of one recording's channels differ, if their station is known and if it is not.
const MOST_DIFFERENT: [usize; 2] = [8, 3];

/// What tells two horizontal components apart in the names of files that say nothing else.
const COMPONENTS: [[&str; 2]; 4] = [["ew", "ns"], ["e", "n"], ["x", "y"], ["l", "t"]];

#[derive(Clone, Debug, Default)]
pub struct Origin {
    /// The file's name, or the member's if that is an archive.
    pub file: String,
    /// What the file calls the channel.
    pub channel: String,
    pub station: Option<String>,
    pub is_vertical: bool,
    pub is_uncorrected: bool,
    /// In degrees clockwise from north.
    pub azimuth: Option<f64>,
}

impl Origin {
    /// By how many degrees it and `other` miss a right angle, if both have azimuths and that is too many.
    pub fn skew(&self, other: &Self) -> Option<f64> {
        Some(((self.azimuth? - other.azimuth?).rem_euclid(180.0) - 90.0).abs()).filter(|&skew| skew > SQUARE)
    }

    /// How unlike their names are, if they may be the two horizontal components of one recording.
    fn distance(&self, other: &Self, horizontals_in_file: usize) -> Option<usize> {
        let is_alike = self.station == other.station && self.is_uncorrected == other.is_uncorrected;
        if self.is_vertical || other.is_vertical || self.file.is_empty() || !is_alike || self.skew(other).is_some() {
            return None;
        }
        let (files, channels) = (difference(&self.file, &other.file), difference(&self.channel, &other.channel));
        let [by_file, by_channel] = [&files, &channels].map(|parts| parts[0].len().max(parts[1].len()));
        let is_square = self.azimuth.is_some() && other.azimuth.is_some();
        let is_pair = match by_file {
            0 => is_square || horizontals_in_file == 2,
            _ if self.station.is_some() => {
                (is_square || by_channel > 0) && by_file.min(by_channel.max(1)) <= MOST_DIFFERENT[0]
            }
            _ => (is_square && by_file <= MOST_DIFFERENT[1]) || COMPONENTS.iter().any(|known| *known == files),
        };
        is_pair.then_some(by_file + by_channel)
    }
}

/// The pairs among `channels`, by their ids. The likeliest are made first.
pub fn pairs(channels: &[(u64, Origin)]) -> Vec<[u64; 2]> {
    let mut candidates = Vec::new();
    for (k, (first, origin)) in channels.iter().enumerate() {
        let in_file = channels.iter().filter(|(_, other)| other.file == origin.file && !other.is_vertical).count();
        for (gap, (second, other)) in channels[k + 1..].iter().enumerate() {
            candidates.extend(origin.distance(other, in_file).map(|distance| (distance, gap, k, [*first, *second])));
        }
    }
    candidates.sort_unstable();
    let mut pairs: Vec<[u64; 2]> = Vec::new();
    for (.., pair) in candidates {
        if !pairs.as_flattened().iter().any(|id| pair.contains(id)) {
            pairs.push(pair);
        }
    }
    pairs
}

/// What is left of two names without the start and end that they share, in small letters and in order.
fn difference(first: &str, second: &str) -> [String; 2] {
    let (first, second) = (first.as_bytes(), second.as_bytes());
    let start = first.iter().zip(second).take_while(|(a, b)| a == b).count();
    let end = first[start..].iter().rev().zip(second[start..].iter().rev()).take_while(|(a, b)| a == b).count();
    let [one, other] =
        [first, second].map(|name| String::from_utf8_lossy(&name[start..name.len() - end]).to_ascii_lowercase());
    if one <= other { [one, other] } else { [other, one] }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn paired(channels: &[(&str, Option<&str>, Option<f64>)]) -> Vec<[u64; 2]> {
        let origin = |&(file, station, azimuth): &(&str, Option<&str>, Option<f64>)| Origin {
            file: file.to_owned(),
            station: station.map(str::to_owned),
            azimuth,
            ..Origin::default()
        };
        let mut found = pairs(&(0..).zip(channels.iter().map(origin)).collect::<Vec<_>>());
        found.sort_unstable();
        found
    }

    #[test]
    fn surface_and_borehole_channels_keep_to_their_own() {
        let at = |file, azimuth| (file, Some("AICH04"), Some(azimuth));
        assert_eq!(
            paired(&[at("a.EW1", 90.0), at("a.NS2", 0.0), at("a.EW2", 90.0), at("a.NS1", 0.0)]),
            [[0, 3], [1, 2]]
        );
    }

    #[test]
    fn bare_files_pair_only_by_the_names_of_components() {
        let bare = |file| (file, None, None);
        assert_eq!(paired(&[bare("q1.txt"), bare("q2.txt"), bare("q_NS.txt"), bare("q_EW.txt")]), [[2, 3]]);
    }

    #[test]
    fn other_stations_and_other_angles_do_not_pair() {
        assert!(
            paired(&[("a0", Some("A"), Some(0.0)), ("a1", Some("B"), Some(90.0)), ("a2", Some("A"), Some(45.0))])
                .is_empty()
        );
    }
}
