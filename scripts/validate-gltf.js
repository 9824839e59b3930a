// Prints the Khronos validator's errors and warnings for each file, and exits with 1 if there are any.
// Usage: node validate-gltf.js PACKAGE_FOLDER FILE...
const fs = require('fs');
const path = require('path');

const [folder, ...files] = process.argv.slice(2);
const validator = require(path.resolve(folder));
const WARNING = 1;

async function main() {
  for (const file of files) {
    const report = await validator.validateBytes(new Uint8Array(fs.readFileSync(file)));
    const faults = report.issues.messages.filter(issue => issue.severity <= WARNING);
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
