/* A build tool: copies an ELF library, turning its GNU unique symbols into weak ones.
 *
 * The loader shares a unique symbol among all libraries of a process, even those opened locally.
 * SoPlex's parameter tables are such symbols, and differ between its versions: unchanged, the
 * embedded SCIP and the one behind JSCIPOpt would corrupt each other. */
#include <elf.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void weaken(char* image) {
  const Elf64_Ehdr* header = (const Elf64_Ehdr*)image;
  const Elf64_Shdr* sections = (const Elf64_Shdr*)(image + header->e_shoff);
  for (int s = 0; s < header->e_shnum; s++) {
    if (sections[s].sh_type != SHT_DYNSYM) continue;
    Elf64_Sym* symbols = (Elf64_Sym*)(image + sections[s].sh_offset);
    for (size_t k = 0; k < sections[s].sh_size / sizeof *symbols; k++) {
      if (ELF64_ST_BIND(symbols[k].st_info) != STB_GNU_UNIQUE) continue;
      symbols[k].st_info = ELF64_ST_INFO(STB_WEAK, ELF64_ST_TYPE(symbols[k].st_info));
    }
  }
}

static int fail(const char* action, const char* path) {
  fprintf(stderr, "isolate: cannot %s %s\n", action, path);
  return EXIT_FAILURE;
}

int main(int count, char** arguments) {
  if (count != 3) return fail("run without", "an input and an output");
  FILE* in = fopen(arguments[1], "rb");
  if (in == NULL || fseek(in, 0, SEEK_END) != 0) return fail("open", arguments[1]);
  size_t size = (size_t)ftell(in);
  char* image = malloc(size);
  rewind(in);
  if (image == NULL || size < sizeof(Elf64_Ehdr) || fread(image, 1, size, in) != size ||
      memcmp(image, ELFMAG, SELFMAG) != 0 || image[EI_CLASS] != ELFCLASS64) {
    return fail("read a 64-bit ELF file from", arguments[1]);
  }
  weaken(image);
  FILE* out = fopen(arguments[2], "wb");
  if (out == NULL || fwrite(image, 1, size, out) != size || fclose(out) != 0) {
    return fail("write", arguments[2]);
  }
  return EXIT_SUCCESS;
}
