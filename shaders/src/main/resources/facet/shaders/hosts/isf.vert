// For an ISF shader that has no .vs file.
void main() {
  isf_vertShaderInit();
}
