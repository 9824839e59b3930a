package facet.app.feature.play.sound;

import facet.model.play.sound.mix.AudioBlock;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** Where blocks of sound go. For the audio thread. */
public interface AudioDevice {
    /** Waits until there is room, which is what paces the audio clock. Returns false if the device has gone. */
    boolean write(AudioBlock block);

    void close();

    /** The system's default output, if there is one that can be opened. */
    static Optional<AudioDevice> system() {
        // About 43 ms: short enough to feel immediate, and long enough to ride out a busy processor.
        int bufferBytes = 8 * AudioBlock.FRAMES * AudioBlock.FORMAT.getFrameSize();
        SourceDataLine line;
        try {
            line = AudioSystem.getSourceDataLine(AudioBlock.FORMAT);
            line.open(AudioBlock.FORMAT, bufferBytes);
            line.start();
        } catch (LineUnavailableException | RuntimeException | LinkageError none) {
            return Optional.empty();
        }
        ByteBuffer bytes = ByteBuffer.allocate(AudioBlock.FRAMES * AudioBlock.FORMAT.getFrameSize());
        return Optional.of(new AudioDevice() {
            @Override
            public boolean write(AudioBlock block) {
                AudioBlock.pack(block.left, block.right, bytes);
                return line.write(bytes.array(), 0, bytes.capacity()) == bytes.capacity();
            }

            @Override
            public void close() {
                line.close();
            }
        });
    }

    /** Takes blocks at the pace of a real device, and drops them. */
    static AudioDevice silent() {
        long blockNanos = 1_000_000_000L * AudioBlock.FRAMES / AudioBlock.RATE;
        return new AudioDevice() {
            private long due = System.nanoTime();

            @Override
            public boolean write(AudioBlock block) {
                // After the computer has slept, it does not race to catch up.
                due = Math.max(due + blockNanos, System.nanoTime() - 100 * blockNanos);
                while (due > System.nanoTime()) {
                    LockSupport.parkNanos(due - System.nanoTime());
                }
                return true;
            }

            @Override
            public void close() {
                // It holds nothing.
            }
        };
    }
}
