// Light from all around: a gradient above the horizon, and what the ground sends back below it. Needs sun.glsl.

// What a matte white face turned to the sun sends back.
vec3 sunlight() { return uSunEnabled ? uSunColor * uSunIntensity : vec3(0.0); }

vec3 skyAbove(float height) { return mix(uSkyHorizon, uSkyZenith, height) * uSkyIntensity; }

vec3 litGround() { return uGroundColor * (skyAbove(0.75) + sunlight() * max(uToSun.y, 0.0)); }

// What a matte white face sends back. The sun's half of the sky is brighter, which tells shaded sides apart.
vec3 skyIrradiance(vec3 normal) {
  vec3 sideways = 0.5 * (skyAbove(0.4) * (1.3 + 0.45 * dot(normal.xz, uToSun.xz)) + litGround());
  return mix(sideways, normal.y > 0.0 ? skyAbove(0.75) : litGround(), abs(normal.y));
}

// What is seen along a direction, blurred as a surface of this roughness would.
vec3 skyRadiance(vec3 direction, float roughness) {
  float blur = 0.01 + roughness;
  float towardsSun = max(dot(direction, uToSun), 0.0);
  vec3 above = skyAbove(sqrt(max(direction.y, 0.0))) + sunlight() * 0.3 * towardsSun * towardsSun * towardsSun;
  vec3 sharp = mix(litGround(), above, smoothstep(-blur, blur, direction.y));
  return mix(sharp, skyIrradiance(direction), roughness * roughness);
}
