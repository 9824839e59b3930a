// How a surface shares out the light: a matte lobe, a GGX lobe and what passes through. The three add up to at most 1.

struct Lobes {
  vec3 normal;
  vec3 toEye;
  // What each sends on of an even light.
  vec3 matte;
  vec3 gloss;
  vec3 through;
  // How often each of those is followed.
  vec3 chances;
  float alpha;
  // Gives back what GGX loses between its facets.
  float gain;
};

struct Bounce {
  vec3 direction;
  // The scattered share over the density of the choice.
  vec3 weight;
  // For each steradian.
  float density;
  bool through;
  bool matte;
};

// Schlick's term. Rough surfaces gain less at grazing angles, and one that mirrors nothing gains none.
vec3 mirroredShare(vec3 reflectance, float cosine, float roughness) {
  float away = 1.0 - cosine;
  float grazing = away * away * away * away * away * (1.0 - 0.85 * roughness);
  return reflectance + (saturate(50.0 * largest(reflectance)) - reflectance) * grazing;
}

// What passes when the ray is not bent.
vec3 passedShare(Surface surface, float cosine) {
  return surface.tint * (surface.transparency * (1.0 - mirroredShare(vec3(surface.reflectance), cosine, surface.roughness).x));
}

// One over the share of an even light that GGX with Smith's masking mirrors: a least-squares fit.
float ggxGain(float cosine, float alpha) {
  float q = alpha / (alpha + cosine);
  float cubed = alpha * alpha * alpha;
  return 1.0 + 3.665 * cubed + q * (0.283 + q * (0.732 * alpha - 10.816 * cubed + q * (7.339 * cubed - 0.481 * q)));
}

// `bends` is false for a ray that goes straight through glass, as shadow rays do.
Lobes lobesOf(Surface surface, vec3 toEye, float leastRoughness, bool bends) {
  Lobes lobes;
  lobes.toEye = toEye;
  // A normal that is bent away from the eye is turned just far enough back.
  lobes.normal = normalize(surface.normal + toEye * max(0.01 - dot(surface.normal, toEye), 0.0));
  float cosine = saturate(dot(lobes.normal, toEye));
  float sheen = mirroredShare(vec3(surface.reflectance), cosine, surface.roughness).x;
  lobes.through = vec3(0.0);
#ifdef WITH_GLOSS
#ifdef WITH_GLASS
  float sine2 = surface.ratio * surface.ratio * (1.0 - cosine * cosine);
  if (bends && surface.ratio > 1.0) {
    sheen = mirroredShare(vec3(surface.reflectance), sqrt(max(1.0 - sine2, 0.0)), surface.roughness).x;
    sheen = sine2 < 1.0 ? sheen : 1.0 - 0.85 * surface.roughness;
  }
  lobes.through = surface.tint * (surface.transparency * (1.0 - sheen));
#endif
  // The sheen of a rough non-metal is as wide as the matte lobe, and is left to that.
  float wide = smoothstep(0.6, 0.75, surface.roughness);
  float plain = 1.0 - surface.metallic;
  lobes.matte = surface.albedo * (max(plain - surface.transparency, 0.0) * (1.0 - sheen)) + plain * sheen * wide;
  lobes.gloss = mirroredShare(surface.albedo, cosine, surface.roughness) * surface.metallic + plain * sheen * (1.0 - wide);
  float roughness = max(surface.roughness, leastRoughness);
  lobes.alpha = max(roughness * roughness, 0.001);
  lobes.gain = ggxGain(cosine, lobes.alpha);
  // A weak reflection may show something far brighter than its surface, so it is followed more often than its share.
  float gloss = largest(lobes.gloss);
  bool favoured = bends && surface.transparency == 0.0;
  lobes.chances = vec3(largest(lobes.matte), favoured ? max(gloss, min(4.0 * gloss, 0.2)) : gloss, largest(lobes.through));
  // Most of a very rough surface's facets send a ray into it, and the matte lobe's rays find its light better.
  lobes.chances.xy += vec2(1.0, -1.0) * (lobes.chances.y * smoothstep(0.4, 0.9, roughness));
  lobes.chances /= dot(lobes.chances, vec3(1.0)) + 1e-12;
#else
  lobes.matte = mix(surface.albedo, vec3(1.0), sheen);
  lobes.gloss = vec3(0.0);
  lobes.chances = vec3(1.0, 0.0, 0.0);
  lobes.alpha = 1.0;
  lobes.gain = 1.0;
#endif
  return lobes;
}

// Henyey-Greenstein, for the cosine between a ray before and after.
float phaseDensity(float cosine, float g) {
  float spread = 1.0 + g * g - 2.0 * g * cosine;
  return (1.0 - g * g) * inversesqrt(spread) / (4.0 * PI * spread);
}

float masking(float cosine, float alpha) {
  return 2.0 * cosine / (cosine + sqrt(mix(cosine * cosine, 1.0, alpha * alpha)));
}

// The light sent to the eye for each unit that arrives from a direction, and the density with which `bounceOff` picks that.
vec4 scattered(Surface surface, Lobes lobes, vec3 toLight) {
  float cosine = max(dot(lobes.normal, toLight), 0.0);
  vec4 result = vec4(lobes.matte, lobes.chances.x) * (cosine / PI);
#ifdef WITH_GLOSS
  vec3 halfway = normalize(toLight + lobes.toEye + 1e-9);
  // The sine comes from a cross product, since 1 less the squared cosine has too few digits for a polished surface.
  vec3 tilt = cross(halfway, lobes.normal);
  float spread = dot(tilt, tilt) / lobes.alpha + (1.0 - dot(tilt, tilt)) * lobes.alpha;
  float seen = max(dot(lobes.normal, lobes.toEye), 0.005);
  float density = masking(seen, lobes.alpha) / (4.0 * PI * seen * spread * spread);
  result += vec4(lobes.gloss * (lobes.gain * masking(cosine, lobes.alpha)), lobes.chances.y) * density;
#endif
#ifdef WITH_MEDIA
  if (surface.inVolume) result = vec4(surface.albedo, 1.0) * phaseDensity(-dot(lobes.toEye, toLight), surface.phase);
#endif
  return result;
}

Bounce bounceOff(Surface surface, Lobes lobes, vec3 u, bool bends) {
#ifdef WITH_GLOSS
  // The facets that the eye sees are those of a hemisphere, in a space that is stretched along the normal.
  float seen = dot(lobes.normal, lobes.toEye);
  vec3 stretched = normalize(mix(lobes.normal * seen, lobes.toEye, lobes.alpha));
  bool matte = u.z < lobes.chances.x;
  float height = matte ? sqrt(1.0 - u.x) : 1.0 - u.x * (1.0 + dot(stretched, lobes.normal));
  vec3 point = around(lobes.normal, height, sqrt(max(1.0 - height * height, 0.0)), u.y);
  vec3 facet = point + stretched;
  facet = normalize(mix(lobes.normal * (dot(facet, lobes.normal) + 1e-9), facet, lobes.alpha));
  Bounce bounce = Bounce(matte ? point : reflect(-lobes.toEye, facet), vec3(0.0), 0.0, false, matte);
#else
  Bounce bounce = Bounce(normalize(lobes.normal + 0.9999 * onSphere(u.xy)), lobes.matte, 0.0, false, true);
#endif
#ifdef WITH_MEDIA
  if (surface.inVolume) {
    float g = abs(surface.phase) < 0.01 ? 0.01 : surface.phase;
    float share = (1.0 - g * g) / (1.0 - g + 2.0 * g * u.x);
    float cosine = clamp((1.0 + g * g - share * share) / (2.0 * g), -1.0, 1.0);
    bounce.direction = around(-lobes.toEye, cosine, sqrt(1.0 - cosine * cosine), u.y);
    bounce.matte = true;
  }
#endif
  vec4 share = scattered(surface, lobes, bounce.direction);
  bounce.density = share.a;
#ifdef WITH_GLOSS
  bounce.weight = share.rgb / max(share.a, 1e-12);
#endif
#ifdef WITH_GLASS
  if (u.z >= 1.0 - lobes.chances.z) {
    vec3 bent = bends ? refract(-lobes.toEye, facet, surface.ratio) : -lobes.toEye;
    // A facet of frosted glass may be too steep to let it out.
    bent = dot(bent, surface.plane) < 0.0 ? bent : -lobes.toEye;
    bounce = Bounce(bent, lobes.through / lobes.chances.z, 0.0, true, false);
  }
#endif
  return bounce;
}
