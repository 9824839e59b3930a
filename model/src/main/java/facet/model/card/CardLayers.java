package facet.model.card;

import facet.model.geometry.Vec3;
import facet.model.particle.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts cards in the order in which they are drawn, and cuts that into as few draws as it can. */
public final class CardLayers {
    /** One draw: a GPU emitter, or cards that need no more than one texture between them. */
    public record Draw(List<Card> cards, Optional<CardStyle.Image> image, Optional<Swarm> swarm, Needs needs) {}

    /**
     * What a draw's shaders must be able to do.
     *
     * @param figures the distance functions among its cards
     */
    public record Needs(Set<Figure> figures, boolean fill, boolean light) {
        static Needs of(List<CardStyle> styles) {
            return new Needs(
                    styles.stream()
                            .map(CardStyle::figure)
                            .filter(figure -> !figure.isTexture())
                            .collect(Collectors.toSet()),
                    styles.stream().anyMatch(style -> style.fill() < 1),
                    styles.stream().anyMatch(CardStyle::lit));
        }
    }

    private final List<Draw> done = new ArrayList<>();
    private List<Card> open = new ArrayList<>();
    private Optional<CardStyle.Image> image = Optional.empty();

    private CardLayers() {}

    /**
     * Shadows come first, then the clouds from far to near. Shapes go in between by their distance, and otherwise keep their order, so later ones lie on top.
     *
     * @param forward the way that the camera looks
     */
    public static List<Draw> of(Cards cards, Vec3 forward) {
        List<Cards.Cloud> clouds = cards.clouds().stream()
                .sorted(Comparator.comparingDouble(cloud -> -cloud.center().dot(forward)))
                .toList();
        double[] nearness = clouds.stream()
                .mapToDouble(cloud -> -cloud.center().dot(forward))
                .toArray();
        Map<Integer, List<Card>> byGap = cards.shapes().stream().collect(Collectors.groupingBy(card -> {
            int found = Arrays.binarySearch(nearness, -card.center().dot(forward));
            return card.style().meeting() == CardStyle.Meeting.ON_TOP
                    ? nearness.length + 1
                    : found < 0 ? -found - 1 : found + 1;
        }));
        CardLayers layers = new CardLayers();
        cards.shadows().forEach(layers::add);
        for (int gap = 0; gap <= clouds.size() + 1; gap++) {
            byGap.getOrDefault(gap, List.of()).forEach(layers::add);
            if (gap < clouds.size()) {
                layers.add(clouds.get(gap), forward);
            }
        }
        layers.close();
        return layers.done;
    }

    private void add(Cards.Cloud cloud, Vec3 forward) {
        cloud.swarm().ifPresent(swarm -> {
            close();
            done.add(new Draw(List.of(), swarm.style().image(), cloud.swarm(), Needs.of(List.of(swarm.style()))));
        });
        cloud.cards().stream()
                .sorted(Comparator.comparingDouble(
                        card -> card.style().additive() ? 0 : -card.center().dot(forward)))
                .forEachOrdered(this::add);
    }

    private void add(Card card) {
        Optional<CardStyle.Image> wanted = card.style().image();
        if (wanted.isPresent() && !wanted.equals(image)) {
            if (image.isPresent()) {
                close();
            }
            image = wanted;
        }
        open.add(card);
    }

    private void close() {
        if (!open.isEmpty()) {
            done.add(new Draw(
                    open,
                    image,
                    Optional.empty(),
                    Needs.of(open.stream().map(Card::style).toList())));
        }
        open = new ArrayList<>();
        image = Optional.empty();
    }
}
