package facet.app.viewport;

import static org.assertj.core.api.Assertions.assertThat;

import facet.render.gl.Size;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UpscalerTest {
    @Test
    void everyChannelIsBlendedBetweenTheMiddlesOfThePixels() {
        ByteBuffer bytes = ByteBuffer.allocateDirect(4 * 16);
        IntBuffer pixels = bytes.duplicate()
                .order(ByteOrder.nativeOrder())
                .asIntBuffer()
                .put(new int[] {0xff000000, 0xff800000, 0xff008000, 0x7f000040});

        new Upscaler().enlarge(bytes, new Size(2, 2), bytes, new Size(4, 4));

        assertThat(IntStream.range(0, 4).map(pixels::get))
                .containsExactly(0xff000000, 0xff200000, 0xff600000, 0xff800000);
        assertThat(IntStream.range(0, 4).map(row -> pixels.get(4 * row + 3)))
                .containsExactly(0xff800000, 0xdf600010, 0x9f200030, 0x7f000040);
    }
}
