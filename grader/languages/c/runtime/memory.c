/* The student's arrays on the heap. Each starts as zeros, and its length is known.
 *
 * The first ones end at a page that cannot be touched, so an index past the end is caught at its
 * line. A program that goes on allocating gets padded ones, which cost no system call.
 */
#ifdef __linux__
#include <sys/mman.h>
#endif

enum { GUARDED_BLOCKS = 4096, PADDING = 64 };

typedef struct {
    char *start, *mapping;
    size_t bytes, mapped;
} Block;

/* The live blocks, by falling address. */
static Block *blocks;
static long block_count, block_room, blocks_made;

/* The index of the first block that starts at or below an address. */
static long block_index(const void *address) {
    long low = 0, high = block_count;
    while (low < high) {
        long middle = (low + high) / 2;
        if (blocks[middle].start > (const char *)address) low = middle + 1;
        else high = middle;
    }
    return low;
}

/* The bytes from an address to the end of its block. Not positive if it lies in none. */
static long room_at(const void *address) {
    long index = block_index(address);
    if (index == block_count) return -1;
    return blocks[index].start + blocks[index].bytes - (const char *)address;
}

static int lies_in_guard(const void *address) {
    long index = block_index(address);
    return index < block_count && blocks[index].mapped &&
           (const char *)address < blocks[index].mapping + blocks[index].mapped;
}

static Block new_block(size_t bytes) {
    Block block = {NULL, NULL, bytes, 0};
    if (bytes > (size_t)-1 / 2) return block;
#ifdef __linux__
    if (blocks_made++ < GUARDED_BLOCKS) {
        size_t page = getpagesize(), aligned = (bytes + 7) / 8 * 8;
        size_t usable = (aligned + PADDING + page - 1) / page * page;
        block.mapped = usable + page;
        block.mapping = mmap(NULL, block.mapped, PROT_READ | PROT_WRITE,
                             MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
        if (block.mapping == MAP_FAILED) return block;
        mprotect(block.mapping + usable, page, PROT_NONE);
        block.start = block.mapping + usable - aligned;
        return block;
    }
#endif
    block.mapping = calloc(bytes + 2 * PADDING, 1);
    block.start = block.mapping ? block.mapping + PADDING : NULL;
    return block;
}

static char table_lock;
static void lock_table(void) { while (__atomic_test_and_set(&table_lock, __ATOMIC_ACQUIRE)) {} }
static void unlock_table(void) { __atomic_clear(&table_lock, __ATOMIC_RELEASE); }

void *gridmark_malloc(size_t bytes) {
    lock_table();
    Block block = new_block(bytes);
    if (block_count == block_room)
        blocks = realloc(blocks, (block_room = 2 * block_room + 64) * sizeof(Block));
    if (!block.start || !blocks) gridmark_fail("memory");
    long index = block_index(block.start);
    memmove(blocks + index + 1, blocks + index, (block_count++ - index) * sizeof(Block));
    blocks[index] = block;
    unlock_table();
    return block.start;
}

void *gridmark_calloc(size_t count, size_t bytes) { return gridmark_malloc(count * bytes); }

void gridmark_free(void *start) {
    lock_table();
    long index = block_index(start);
    Block block = {NULL, start, 0, 0};
    if (index < block_count && blocks[index].start == start) {
        block = blocks[index];
        memmove(blocks + index, blocks + index + 1, (--block_count - index) * sizeof(Block));
    }
    unlock_table();
#ifdef __linux__
    if (block.mapped) munmap(block.mapping, block.mapped);
#endif
    if (!block.mapped) free(block.mapping);
}

void *gridmark_realloc(void *old, size_t bytes) {
    long kept = room_at(old);
    if (old && kept < 0) return realloc(old, bytes);
    void *start = gridmark_malloc(bytes);
    if (old) memcpy(start, old, (size_t)kept < bytes ? (size_t)kept : bytes);
    gridmark_free(old);
    return start;
}
