package facet.app.feature.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.document.Document;
import facet.render.FrameStats;
import facet.render.PassTime;
import facet.render.RenderLoop;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrameAveragesTest {
    private final FrameAverages averages = new FrameAverages();
    private double clock;

    @Test
    void theFirstRunOfAPassIsLeftOutAndOnlyTheLast60Count() {
        add(20, Map.of("gbuffer", 900.0));
        add(20, Map.of("gbuffer", 8.0));
        add(20, Map.of("gbuffer", 8.0, "bloom", 700.0));
        assertThat(averages.mean(FrameStats::cpuMillis)).hasValue(8);
        IntStream.range(0, 60).forEach(frame -> add(25, Map.of("gbuffer", 4.0)));
        assertThat(averages.mean(FrameStats::cpuMillis)).hasValue(4);
        assertThat(averages.intervals()).hasSize(60).containsOnly(25.0);
    }

    @Test
    void aPauseIsNoIntervalButASlowFrameIs() {
        add(0, Map.of("gbuffer", 8.0));
        add(5000, Map.of("gbuffer", 8.0));
        add(2000, Map.of("gbuffer", 1900.0));
        assertThat(averages.intervals()).containsExactly(2000.0);
    }

    @Test
    void aPassCountsForNothingInAFrameThatReusedItsResult() {
        add(20, Map.of("gbuffer", 1.0, "bloom", 1.0));
        add(20, Map.of("bloom", 2.0));
        add(20, Map.of("gbuffer", 8.0, "bloom", 2.0));
        assertThat(averages.passes().orElseThrow())
                .containsExactlyInAnyOrder(new PassTime("gbuffer", 4, false), new PassTime("bloom", 2, true));
    }

    @Test
    void withoutTimersThePanelSaysSoAndCarriesOn(@TempDir Path folder) {
        ObjectProperty<Optional<RenderLoop.DrawnFrame>> shown = new SimpleObjectProperty<>(Optional.empty());
        StatisticsViewModel model = new StatisticsViewModel(new Workbench(folder).editor, shown, wanted -> {});
        model.watchedProperty().set(true);
        Size size = new Size(32, 20);
        for (int time = 0; time < 3; time++) {
            shown.set(Optional.of(new RenderLoop.DrawnFrame(
                    RenderRequest.of(Document.EMPTY.withTime(time), size, ViewMode.FINAL),
                    size,
                    0,
                    false,
                    new FrameStats(Map.of("gbuffer", 3.0), 12, 3400, 0, 3, Optional.empty(), 2_500_000),
                    false,
                    false,
                    List.of())));
        }
        assertThat(model.models())
                .extracting(StatisticsViewModel.Statistic::text)
                .endsWith("3.0 ms", "unavailable", "unavailable", "12", "3,400", "2.5 MB", "32 × 20");
    }

    private void add(double after, Map<String, Double> passes) {
        clock += after;
        averages.add(
                new FrameStats(
                        passes,
                        1,
                        1,
                        0,
                        passes.values().stream().reduce(0.0, Double::sum),
                        Optional.of(passes.entrySet().stream()
                                .map(pass -> new PassTime(
                                        pass.getKey(),
                                        pass.getValue(),
                                        pass.getKey().equals("bloom")))
                                .toList()),
                        0),
                clock);
    }
}
