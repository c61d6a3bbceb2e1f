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
