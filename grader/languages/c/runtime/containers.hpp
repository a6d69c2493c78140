// Report C++ containers of numbers: anything with size() and [], or with rows(), cols() and ().
namespace gridmark {

// Of overloads that fit, the one with the highest rank is chosen.
template <int N> struct Rank : Rank<N - 1> {};
template <> struct Rank<0> {};
typedef Rank<4> Best;

template <class T> struct Real {};
template <> struct Real<float> { typedef bool Yes; };
template <> struct Real<double> { typedef bool Yes; };
template <> struct Real<long double> { typedef bool Yes; };

struct Shape {
    long lengths[6];
    int rank;

    // The first part of a container sets a level's length, and the others must agree.
    bool agrees(int level, long length) {
        if (level == rank && rank < 6) lengths[rank++] = length;
        return level < rank && lengths[level] == length && length > 0;
    }
};

// `visit` checks a value's shape and, if `sends`, reports its numbers. False if it is no array.
template <class T> bool visit(const T &, Shape &, int, bool, Rank<0>) { return false; }

template <class T>
typename Real<T>::Yes visit(const T &value, Shape &, int, bool sends, Rank<1>) {
    if (sends) gridmark_put(value);
    return true;
}

template <class T>
auto visit(const T &row, Shape &shape, int level, bool sends, Rank<2>)
    -> decltype(row.size(), row[0], true) {
    if (!shape.agrees(level, row.size())) return false;
    for (long i = 0; i < (long)row.size(); i++)
        if (!visit(row[i], shape, level + 1, sends, Best())) return false;
    return true;
}

template <class T>
auto visit(const T &matrix, Shape &shape, int level, bool sends, Rank<3>)
    -> decltype(matrix.rows(), matrix.cols(), matrix(0, 0), true) {
    long rows = matrix.rows(), columns = matrix.cols();
    bool fits = rows == 1 || columns == 1
                    ? shape.agrees(level, rows * columns)
                    : shape.agrees(level, rows) && shape.agrees(level + 1, columns);
    for (long i = 0; fits && i < rows * columns; i++)
        fits = visit(matrix(i / columns, i % columns), shape, level, sends, Best());
    return fits;
}

template <class T> bool see(int watch, const T &value) {
    Shape shape = {};
    if (!visit(value, shape, 0, false, Best())) return false;
    if (gridmark_open(watch, shape.rank, shape.lengths)) visit(value, shape, 0, true, Best());
    gridmark_close(watch);
    return true;
}

// A returned value: one array, or else each member of a pair or of a ragged container.
template <class T> void members(const T &, Rank<0>) {}

template <class T> auto members(const T &rows, Rank<1>) -> decltype(rows.size(), rows[0], void()) {
    for (long i = 0; i < (long)rows.size(); i++) see(-1, rows[i]);
}

template <class T> auto members(const T &pair, Rank<2>) -> decltype(pair.second, void()) {
    see(-1, pair.first);
    see(-1, pair.second);
}

// `apply` is found beside std::tuple, in its namespace.
template <class Visitor, class T>
auto each(Visitor visitor, const T &tuple) -> decltype(apply(visitor, tuple)) {
    return apply(visitor, tuple);
}

template <template <class...> class Tuple, class... Members>
auto members(const Tuple<Members...> &tuple, Rank<3>)
    -> decltype(tuple_cat(tuple), Tuple<Members..., int>(), void()) {
    each([](const Members &...member) { (see(-1, member), ...); }, tuple);
}

template <class T> void result(const T &value) {
    if (!see(-1, value)) members(value, Best());
}

template <class Container> Container argument(int position) {
    Container values(gridmark_length(position));
    for (long i = 0; i < gridmark_length(position); i++) values[i] = gridmark_array(position)[i];
    return values;
}

}  // namespace gridmark

// Arrays come from memory.c. Other objects start as zeros, and either kind of delete frees both.
#define GRIDMARK_WEAK __attribute__((weak))
GRIDMARK_WEAK void *operator new[](size_t bytes) { return gridmark_malloc(bytes); }
GRIDMARK_WEAK void *operator new(size_t bytes) {
    void *block = __builtin_calloc(bytes + !bytes, 1);
    if (!block) gridmark_fail("memory");
    return block;
}
GRIDMARK_WEAK void operator delete(void *block) noexcept { gridmark_free(block); }
GRIDMARK_WEAK void operator delete[](void *block) noexcept { gridmark_free(block); }
GRIDMARK_WEAK void operator delete(void *block, size_t) noexcept { gridmark_free(block); }
GRIDMARK_WEAK void operator delete[](void *block, size_t) noexcept { gridmark_free(block); }
