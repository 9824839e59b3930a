package facet.fuzz;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;

/**
 * A parser, and sound inputs for it.
 *
 * @param reader may refuse with a {@link FacetException}; anything else that it throws is a fault
 */
record Subject(String name, List<byte[]> samples, BiConsumer<byte[], Monitor> reader) {
    /** Work that the input asks for by rights, such as a large box, is cancelled after so many reports. */
    private static final int MOST_REPORTS = 1500;

    /** False if the input was refused or its work cancelled. */
    boolean accepts(byte[] data) {
        AtomicInteger reports = new AtomicInteger();
        try {
            reader.accept(data, Monitor.NONE.within(share -> {
                if (reports.incrementAndGet() > MOST_REPORTS) {
                    throw new CancellationException();
                }
                return share;
            }));
            return true;
        } catch (CancellationException e) {
            return false;
        } catch (FacetException refusal) {
            for (Throwable cause = refusal; cause != null; cause = cause.getCause()) {
                if (cause instanceof VirtualMachineError) {
                    throw new AssertionError("refused only when the heap or the stack was full", cause);
                }
            }
            return false;
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
