// Prints the Khronos validator's errors and warnings for each file, and exits with 1 if there are any.
// Usage: node validate-gltf.js PACKAGE_FOLDER FILE...
const fs = require('fs');
const path = require('path');

const [folder, ...files] = process.argv.slice(2);
const validator = require(path.resolve(folder));
const WARNING = 1;
// Skinned meshes lie within their rigs, as in Blender's files, and readers make the tangents for normal maps.
const ACCEPTED = [
  'NODE_SKINNED_MESH_NON_ROOT',
  'NODE_SKINNED_MESH_LOCAL_TRANSFORMS',
  'MESH_PRIMITIVE_GENERATED_TANGENT_SPACE',
];

async function main() {
  for (const file of files) {
    const report = await validator.validateBytes(new Uint8Array(fs.readFileSync(file)));
    const faults = report.issues.messages.filter(issue => issue.severity <= WARNING && !ACCEPTED.includes(issue.code));
    faults.forEach(issue => console.log(`${file}: ${issue.code} at ${issue.pointer}: ${issue.message}`));
    if (faults.length > 0) {
      process.exitCode = 1;
    } else {
      console.log(`${file}: valid`);
    }
  }
}

main().catch(failure => {
  console.log(String(failure));
  process.exitCode = 1;
});
