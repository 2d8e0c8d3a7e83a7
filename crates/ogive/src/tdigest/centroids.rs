/// Neighbouring values, kept as their mean and total weight.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Centroid {
    /// The mean of the values. It is finite, and not below the mean of the centroid before.
    pub mean: f64,
    /// The total weight, which is positive and finite.
    pub weight: f64,
    /// Whether all of its values equal `mean`. Queries never interpolate across such a centroid.
    pub exact: bool,
}

impl Centroid {
    #[inline(always)]
    pub(super) fn from_signed(mean: f64, signed_weight: f64) -> Self {
        Self { mean, weight: signed_weight.abs(), exact: signed_weight > 0.0 }
    }
}

/// Centroids as two columns, which is how they are copied, sorted and packed.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Centroids {
    pub means: Vec<f64>,
    /// The weight of each centroid, negated where the centroid is not exact.
    pub signed_weights: Vec<f64>,
}

impl Centroids {
    pub fn with_capacity(capacity: usize) -> Self {
        Self { means: Vec::with_capacity(capacity), signed_weights: Vec::with_capacity(capacity) }
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.means.len()
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> Option<Centroid> {
        Some(Centroid::from_signed(*self.means.get(index)?, *self.signed_weights.get(index)?))
    }

    #[inline(always)]
    pub fn at(&self, index: usize) -> Centroid {
        Centroid::from_signed(self.means[index], self.signed_weights[index])
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = Centroid> {
        self.means
            .iter()
            .zip(&self.signed_weights)
            .map(|(&mean, &weight)| Centroid::from_signed(mean, weight))
    }

    pub fn resize(&mut self, length: usize) {
        self.means.resize(length, 0.0);
        self.signed_weights.resize(length, 0.0);
    }

    #[inline(always)]
    pub fn push(&mut self, Centroid { mean, weight, exact }: Centroid) {
        self.means.push(mean);
        self.signed_weights.push(if exact { weight } else { -weight });
    }
}
