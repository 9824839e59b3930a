// Auto levels: an effect whose compute passes count the picture's tones and spread them out.
#include <post_h>
#pragma slot display

uniform float amount = 0.4; // @range(0, 1) How much of it shows

// A pass reads these as `counts` and `curve`, and writes them as
// `outCounts` and `outCurve`. They start each picture as zeros.
#pragma buffer counts type=uint count=256
#pragma buffer curve type=float count=256

int toneOf(vec3 color) { return int(saturate(luminance(color)) * 255.0); }

// Runs for each pixel. Many add to one count, so the sum is atomic.
#pragma pass count compute over=uScene groupSize=8x8 reads=uScene writes=counts
void count() {
  vec4 scene = texelFetch(uScene, passCell, 0);
  if (scene.a > 0.5) atomicAdd(outCounts[toneOf(scene.rgb)], 1u);
}

// Runs for each tone, and finds the share of the picture that is
// darker. Capping the counts keeps a plain sky from taking over.
#pragma pass rank compute groupSize=64 reads=counts writes=curve
void rank() {
  float cap = uResolution.x * uResolution.y / 128.0;
  float darker = 0.0;
  float total = 1.0;
  for (int tone = 0; tone < 256; tone++) {
    float pixels = min(float(counts[tone]), cap);
    darker += tone <= passIndex ? pixels : 0.0;
    total += pixels;
  }
  outCurve[passIndex] = darker / total;
}

// Runs last, and may read any buffer.
void main() {
  vec4 scene = texture(uScene, vUv);
  float gain = curve[toneOf(scene.rgb)] / max(luminance(scene.rgb), 0.01);
  outColor = vec4(scene.rgb * mix(1.0, gain, amount), scene.a);
}
