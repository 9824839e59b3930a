package facet.model.play.sound.mix;

import facet.model.play.sound.Ambience;
import java.util.List;

/** Convolution with a {@link ImpulseResponse}: short partitions for its start, and long, cheaper ones for the rest. */
final class Reverb {
    private static final int LONG = 2048;

    private final List<Convolver> stages;
    private final float[] sent = new float[AudioBlock.FRAMES];
    private final int length;
    /** The frames for which it will still be heard. */
    private int ringing;

    /** Takes some tens of milliseconds. */
    Reverb(Ambience ambience) {
        Recording response = ImpulseResponse.of(ambience);
        stages = List.of(
                new Convolver(response, AudioBlock.FRAMES, LONG), new Convolver(response, LONG, response.frames()));
        length = response.frames() + 3 * LONG;
    }

    boolean isRinging() {
        return ringing > 0;
    }

    /** Writes what comes back from a block, of which a share is sent that goes from one value to another. */
    void answer(AudioBlock in, double sendBefore, double send, AudioBlock out) {
        out.clear();
        ringing = sendBefore + send > 0 && in.peak() > 0 ? length : Math.max(0, ringing - AudioBlock.FRAMES);
        if (isRinging()) {
            for (int i = 0; i < AudioBlock.FRAMES; i++) {
                sent[i] = (in.left[i] + in.right[i]) / 2 * AudioBlock.ramp(sendBefore, send, i);
            }
            stages.forEach(stage -> stage.addTo(out, sent));
        }
    }
}
