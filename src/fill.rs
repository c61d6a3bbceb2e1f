//! A list with all its room allocated up front, for the loops that run once an item.
//!
//! The wasm is compiled for size, and there `Vec::push` stays a call. This is a store and an add.

#[derive(Clone, Debug, Default)]
pub(crate) struct Fill<T> {
    room: Box<[T]>,
    len: usize,
}

impl<T: Copy> Fill<T> {
    #[inline(always)]
    pub fn new(room: usize, blank: T) -> Self {
        Self { room: vec![blank; room].into(), len: 0 }
    }

    /// # Panics
    /// If the room is used up.
    #[inline(always)]
    pub fn push(&mut self, value: T) {
        self.push_if(true, value);
    }

    /// Needs room for the value either way. It has no branch to mispredict on shuffled input.
    #[inline(always)]
    pub fn push_if(&mut self, wanted: bool, value: T) {
        self.room[self.len] = value;
        self.len += wanted as usize;
    }

    /// Pushes the first `count` of four values. Needs room for all four.
    #[inline(always)]
    pub fn push_all(&mut self, [a, b, c, d]: [T; 4], count: usize) {
        let [w, x, y, z, ..] = &mut self.room[self.len..] else { panic!("no room") };
        (*w, *x, *y, *z) = (a, b, c, d);
        self.len += count;
    }

    /// Pushes the first `count` of `values`. Needs room for four at least.
    #[inline(always)]
    pub fn push_first(&mut self, values: &[T], count: usize) {
        match values.first_chunk() {
            // Most bins are this short, and for them a call to memcpy costs more than the copy.
            Some(&four) if count <= 4 => self.push_all(four, count),
            _ => self.grow(count).copy_from_slice(&values[..count]),
        }
    }

    /// Pushes `count` blanks, to be written over with no check for each.
    #[inline(always)]
    pub fn grow(&mut self, count: usize) -> &mut [T] {
        self.len += count;
        &mut self.room[self.len - count..self.len]
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    pub fn at(&self, index: usize) -> T {
        debug_assert!(index < self.len);
        self.room[index]
    }

    #[inline(always)]
    pub fn into_vec(self) -> Vec<T> {
        let mut values = self.room.into_vec();
        values.truncate(self.len);
        values
    }
}
