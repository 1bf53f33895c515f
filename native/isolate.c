/* A build tool: copies an ELF library so that it and other builds of the same solver in one process
 * know nothing of each other. Only the loader's tables change. */
#include <elf.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The loader shares a GNU unique symbol among all libraries, even those opened locally. SoPlex's
 * parameter tables are such symbols, and differ between its versions. */
static void weaken(Elf64_Sym* symbols, size_t count) {
  for (size_t k = 0; k < count; k++) {
    if (ELF64_ST_BIND(symbols[k].st_info) != STB_GNU_UNIQUE) continue;
    symbols[k].st_info = ELF64_ST_INFO(STB_WEAK, ELF64_ST_TYPE(symbols[k].st_info));
  }
}

/* Without its name, the library is not handed to those that ask for their own build. DT_SYMBOLIC
 * keeps its calls from going to a build in the global scope. The search path goes too, as that of
 * HiGHS names the working directory. */
static void make_anonymous(Elf64_Dyn* entries, size_t count) {
  for (size_t k = 0; k < count; k++) {
    if (entries[k].d_tag == DT_SONAME || entries[k].d_tag == DT_RUNPATH) {
      entries[k] = (Elf64_Dyn){.d_tag = DT_SYMBOLIC};
    }
  }
}

static void isolate(char* image) {
  const Elf64_Ehdr* header = (const Elf64_Ehdr*)image;
  const Elf64_Shdr* sections = (const Elf64_Shdr*)(image + header->e_shoff);
  for (int s = 0; s < header->e_shnum; s++) {
    void* table = image + sections[s].sh_offset;
    size_t bytes = sections[s].sh_size;
    if (sections[s].sh_type == SHT_DYNSYM) weaken(table, bytes / sizeof(Elf64_Sym));
    if (sections[s].sh_type == SHT_DYNAMIC) make_anonymous(table, bytes / sizeof(Elf64_Dyn));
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
  isolate(image);
  FILE* out = fopen(arguments[2], "wb");
  if (out == NULL || fwrite(image, 1, size, out) != size || fclose(out) != 0) {
    return fail("write", arguments[2]);
  }
  return EXIT_SUCCESS;
}
