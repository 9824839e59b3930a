package facet.model.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.FacetException;
import facet.model.look.ToneMap;
import facet.model.math.Vec3;
import facet.model.param.ParamValues;
import facet.testing.Scripts;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParamPathsTest {
    private static final Document BLOCK =
            Scripts.document(Scripts.BLOCK, "add.light kind=spot", "node.activate node=Model");

    @Test
    void everyListedPathTakesItsOwnValueAndChangesNothing() {
        ParamPaths.scopes(BLOCK)
                .forEach(scope -> scope.values()
                        .schema()
                        .params()
                        .forEach(param -> assertThat(ParamPaths.set(
                                        BLOCK,
                                        scope.pathOf(param),
                                        scope.values().text(param)))
                                .isEqualTo(BLOCK)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "post.blom.strength | 1 | unknown parameter 'post.blom.strength'; did you mean 'post.bloom.strength'?",
                "post.bloom.strength | 9 | post.bloom.strength: 9 is outside the range 0 to 4",
                "post.bloom.strength | NaN | post.bloom.strength: 'NaN' is not a number from 0 to 4",
                "post.ssao.samples | 4.5 | post.ssao.samples: 4.5 is not a whole number",
                "post.tonemap.mode | filmic | post.tonemap.mode: 'filmic' is not one of neutral, aces, reinhard, uncharted2, none, curve",
                "sun.color | red | sun.color: 'red' is not a colour such as #ff8800",
                "nodes.Model.position | 1,2 | nodes.Model.position: '1,2' is not three numbers, x,y,z",
                "nodes.Model.scale | 1,0,1 | nodes.Model.scale: none of the three numbers may be 0"
            })
    void aBadSettingSaysWhatWouldBeRight(String path, String value, String message) {
        assertThatThrownBy(() -> ParamPaths.set(BLOCK, path, value))
                .isInstanceOf(FacetException.class)
                .hasMessage(message);
    }

    @Test
    void namesMayHoldDotsAndRepeat() {
        Document two = Scripts.document(
                Scripts.BLOCK, "node.rename name=\"v1.2 wall\"", "node.duplicate", "node.rename name=\"v1.2 wall\"");
        Document moved = ParamPaths.set(two, "nodes.v1.2 wall#2.position", "1,2,3");
        assertThat(moved.nodes())
                .extracting(node -> node.get(SceneNode.POSITION))
                .containsExactly(Vec3.ZERO, new Vec3(1, 2, 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void valuesAreSpeltTheSameInEveryLocale(String tag) {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            ParamValues values = Scripts.document("set post.tonemap.exposure=1.5 post.tonemap.mode=REINHARD")
                    .look()
                    .get(ToneMap.SCHEMA);
            assertThat(values.toJson().toString()).contains("\"exposure\":1.5", "\"mode\":\"reinhard\"");
        } finally {
            Locale.setDefault(usual);
        }
    }
}
