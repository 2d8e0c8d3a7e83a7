//! The one way into a digest. Other digests are turned into slices, which then arrive as values do.

use super::binning::bin;
use super::boundaries::Boundaries;
use super::centroids::Centroids;
use super::digest::{Layout, Source, TDigest};
use super::interleaved::{Interleaved, insert_apart, kept_exact};
use super::joining::{join, one_for_each_integer};
use super::limits::{EXACT_CENTROIDS, Limits, USUAL_SIZE};
use super::pooling::pooled;
use super::slicing::spread;
use super::ties;
use crate::float::{greater, key, total_and_least};
use crate::ranges::Range;
use crate::sort::Sorted;

/// Up to this many values that no centroid took can wait for the next pass.
const FEW_INCOMING: usize = 24;
/// About this many slices make one centroid of the result. Taken whole, centroids would overlap those that
/// they join, and blur them.
const SLICES_PER_CENTROID: f64 = 8.0;
/// From this many digests on, their centroids are pooled, and only the pools are sliced. Slicing each centroid makes
/// a merge of many three times as slow. Pooling cannot replace it: a heavy source needs finer slices than a pool gives.
const MANY_DIGESTS: usize = 4;

impl TDigest {
    /// The digest's bucket boundaries. An imported digest has none, and is cut at the finest that fit.
    pub(super) fn boundaries(&mut self) -> Boundaries {
        if let Layout::Bucketed { boundaries, .. } = self.layout {
            return boundaries;
        }
        let cut = self.cut_at(Boundaries::FINEST);
        self.centroids = Centroids::default();
        self.absorb(&cut.centroids.means, &cut.centroids.signed_weights, Boundaries::FINEST, cut.imported())
    }

    /// Takes in values, or other digests' centroids, that respect `boundaries` but for the `imported` weight.
    /// Gives the boundaries that then hold: the finest at which the data does not occupy too many buckets.
    #[inline(never)]
    pub(super) fn absorb(
        &mut self,
        values: &[f64],
        signed_weights: &[f64],
        mut boundaries: Boundaries,
        imported: Range,
    ) -> Boundaries {
        let (arriving, lightest) = match signed_weights {
            [] => (values.len() as f64, 1.0),
            _ => total_and_least(signed_weights),
        };
        let (limits, length) =
            (Limits::new(self.compression, self.weight(), arriving, lightest), self.centroids.len());
        // A blend of a few integers answers well, and setting one of them apart would misplace its earlier weight.
        let middle = &self.centroids.means[length / 4..length - length / 4];
        let is_coarse =
            self.integers && matches!(middle, [low, .., high] if high - low < (8 * middle.len()) as f64);
        let mut ties = ties::frequent(values, signed_weights, &limits, is_coarse);
        let rest = bin(&mut self.centroids, values, signed_weights, &ties, &limits, boundaries);

        // Neighbours only come to fit together as the total grows, so most inserts need no pass.
        let is_quiet = rest.values.len() <= FEW_INCOMING && signed_weights.is_empty() && !values.is_empty();
        let is_sliced = self.centroids.len() > length;
        if is_quiet && !is_sliced && !limits.has_grown() && length < USUAL_SIZE * limits.compression {
            insert_apart(&mut self.centroids, &rest.values);
            return boundaries;
        }

        ties::add_young(&mut ties, &self.centroids, &limits);
        // A batch of a few values shows no ties, but a value that overfills a centroid is likely to be one.
        ties.extend_from_slice(if values.len() <= FEW_INCOMING { &rest.values } else { &[] });
        let ties = Sorted::new(&ties, &[]).values;
        let items = Interleaved::new(&self.centroids, &rest);
        let mut centroids = kept_exact(items, greater(self.compression, EXACT_CENTROIDS) as usize);
        while centroids.is_none() {
            centroids = join(items, &ties, &limits, boundaries);
            boundaries = if centroids.is_some() { boundaries } else { boundaries.coarser() };
        }
        (self.centroids, self.layout) =
            (centroids.unwrap_or_default(), Layout::Bucketed { boundaries, imported });
        if self.integers && self.centroids.len() > USUAL_SIZE * limits.compression {
            self.centroids = one_for_each_integer(&self.centroids, &limits, boundaries);
        }
        boundaries
    }

    #[inline(never)]
    pub(super) fn merge_digests(&mut self, others: &mut dyn Iterator<Item = &Self>) {
        let (mut sources, held): (Vec<Source>, _) = (others.map(Source::of).collect(), self.weight());
        let total = held + sources.iter().map(|source| source.weight).sum::<f64>();
        // The heaviest digest is taken as it is, and the others are added to it: a pass could only blur it.
        let heaviest = (0..sources.len()).rev().max_by_key(|&index| key(sources[index].weight));
        let former;
        if let Some(index) = heaviest.filter(|&index| sources[index].weight > held)
            && sources[index].digest.centroids.len() <= USUAL_SIZE * self.compression as usize
        {
            let taken = Self { compression: self.compression, ..sources.remove(index).digest.clone() };
            former = std::mem::replace(self, taken);
            sources.extend((held > 0.0).then(|| Source::of(&former)));
        }
        if !sources.is_empty() {
            self.add_sources(&sources, total);
        }
    }

    /// Takes in `sources`, which make the `total` weight with this digest.
    fn add_sources(&mut self, sources: &[Source], total: f64) {
        let (mut boundaries, mut imported) = (self.boundaries(), self.imported());
        for Source { digest, .. } in sources {
            if let Layout::Bucketed { boundaries: theirs, .. } = digest.layout {
                boundaries = boundaries.min(theirs);
            }
            imported = imported.joined(digest.imported());
            self.integers &= digest.integers;
            self.include(digest.extremes);
        }
        let parts_for = |source: &Source| {
            SLICES_PER_CENTROID * (source.weight / total) * self.compression
                / source.digest.centroids.len() as f64
        };
        // A digest can be pooled if its centroids are as light as slices already.
        let is_light = |source: &Source| {
            matches!(source.digest.layout, Layout::Bucketed { .. }) && parts_for(source) <= 1.0
        };
        let light: Vec<Source> = sources.iter().copied().filter(is_light).collect();
        let pool =
            (light.len() >= MANY_DIGESTS).then(|| pooled(&light, boundaries, self.compression)).flatten();
        let (is_pooled, mut slices): (_, Centroids) = (pool.is_some(), pool.unwrap_or_default());
        for source in sources.iter().filter(|source| !(is_pooled && is_light(source))) {
            let (digest, parts) = (source.digest, parts_for(source));
            let (centroids, own) = match digest.layout {
                Layout::Bucketed { boundaries, .. } => (&digest.centroids, boundaries),
                Layout::Imported { .. } => (&digest.cut_at(boundaries).centroids, boundaries),
            };
            spread(centroids, digest.extremes, own, parts, &mut slices);
        }
        self.absorb(&slices.means, &slices.signed_weights, boundaries, imported);
    }
}
