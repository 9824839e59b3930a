package facet.render.gl;

/** What the context of the calling thread holds in textures and buffers. Drivers have no common way to say. */
public final class GpuMemory {
    private static final ThreadLocal<GpuMemory> CURRENT = ThreadLocal.withInitial(GpuMemory::new);

    private long bytes;
    private long allocations;

    private GpuMemory() {}

    static GpuMemory startAnew() {
        CURRENT.remove();
        return CURRENT.get();
    }

    /** Records that storage of one size was replaced by another. Either may be 0. */
    public static void replaced(long oldBytes, long newBytes) {
        GpuMemory memory = CURRENT.get();
        memory.bytes += newBytes - oldBytes;
        memory.allocations += newBytes > 0 ? 1 : 0;
    }

    public long bytes() {
        return bytes;
    }

    /** Since the context was opened. */
    public long allocations() {
        return allocations;
    }
}
