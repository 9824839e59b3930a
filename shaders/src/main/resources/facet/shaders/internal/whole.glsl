// A very large picture is drawn in tiles. These take a place (0..1) between the tile and the whole picture.
uniform vec2 facetWholeSize;
uniform vec2 facetTileCorner;
uniform vec2 facetTileSize;

vec2 facetToWhole(vec2 uv) { return facetTileCorner + uv * facetTileSize; }

vec2 facetToTile(vec2 uv) { return (uv - facetTileCorner) / facetTileSize; }
