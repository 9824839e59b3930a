// The prefiltered environment: a gradient above the horizon, and what the ground sends back below it.
#include <light>

// The light of the sky, from the horizon at 0 to overhead at 1.
vec3 skyAbove(float height) { return mix(uSkyHorizon, uSkyZenith, height) * uSkyIntensity; }

// The light that the ground sends back.
vec3 litGround() { return uGroundColor * (skyAbove(0.75) + sunlight() * max(uToSun.y, 0.0)); }

// What a matte white face with this normal sends back of the light from all around.
vec3 irradiance(vec3 normal) {
  // The sun's half of the sky is brighter, which tells shaded sides apart.
  vec3 sideways = 0.5 * (skyAbove(0.4) * (1.3 + 0.45 * dot(normal.xz, uToSun.xz)) + litGround());
  return mix(sideways, normal.y > 0.0 ? skyAbove(0.75) : litGround(), abs(normal.y));
}

// What is seen along a unit vector, blurred as a surface of this roughness would.
vec3 pmrem(vec3 direction, float roughness) {
  float blur = 0.01 + roughness;
  float towardsSun = max(dot(direction, uToSun), 0.0);
  vec3 above = skyAbove(sqrt(max(direction.y, 0.0))) + sunlight() * 0.3 * towardsSun * towardsSun * towardsSun;
  vec3 sharp = mix(litGround(), above, smoothstep(-blur, blur, direction.y));
  return mix(sharp, irradiance(direction), roughness * roughness);
}
