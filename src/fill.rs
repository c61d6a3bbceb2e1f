//! A list with all its room allocated up front, for two loops that run once an item.
//!
//! It can store a value and then decide whether to count it. `Vec::push` would need a branch,
//! which shuffled input mispredicts.

pub(crate) struct Fill<T> {
    room: Vec<T>,
    len: usize,
}

impl<T: Copy> Fill<T> {
    pub fn new(room: usize, blank: T) -> Self {
        Self { room: vec![blank; room], len: 0 }
    }

    /// Needs room for the value either way.
    pub fn push_if(&mut self, wanted: bool, value: T) {
        self.room[self.len] = value;
        self.len += usize::from(wanted);
    }

    /// Pushes the first `count` of four values. Needs room for all four.
    #[inline(always)]
    pub fn push_all(&mut self, values: [T; 4], count: usize) {
        self.room[self.len..][..4].copy_from_slice(&values);
        self.len += count;
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn into_vec(mut self) -> Vec<T> {
        self.room.truncate(self.len);
        self.room
    }
}
