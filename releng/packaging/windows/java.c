/* Finds Java 21 or later, by the release file in its folder. */
#include "launcher.h"

static Java chosen;
static Java too_old;

static void consider(Text folder) {
  if (chosen.folder || !folder || !exists(format(L"%ls\\bin\\java.exe", folder))) return;
  FILE *release = _wfopen(format(L"%ls\\release", folder), L"r");
  if (!release) return;
  wchar_t line[256], version[32];
  while (fgetws(line, ARRAYSIZE(line), release)) {
    if (swscanf(line, L"JAVA_VERSION=\"%31l[^\"]", version) == 1) {
      Java *java = _wtoi(version) >= 21 ? &chosen : &too_old;
      if (!java->folder) *java = (Java){folder, _wcsdup(version)};
    }
  }
  fclose(release);
}

Java find_java(Text home) {
  consider(format(L"%ls\\runtime", home));
  consider(_wgetenv(L"JAVA_HOME"));
  wchar_t on_path[MAX_PATH] = L"";
  if (SearchPathW(_wgetenv(L"PATH"), L"java.exe", NULL, MAX_PATH, on_path, NULL)) {
    consider(parent(parent(on_path)));
  }
  /* Installers often leave the PATH alone, or put only a stand-in there. */
  Text programs = _wgetenv(L"ProgramFiles");
  Text makers[] = {L"Eclipse Adoptium", L"Java", L"Microsoft", L"Zulu", L"Amazon Corretto"};
  for (size_t i = 0; programs && !chosen.folder && i < ARRAYSIZE(makers); i++) {
    for_each_match(format(L"%ls\\%ls", programs, makers[i]), L"*", consider);
  }
  if (chosen.folder) return chosen;
  fail(format(L"Java 21 or later is needed. %ls\nInstall it, or use the Watertight package whose "
              L"name ends in with-java.",
              too_old.folder ? format(L"The one in %ls is Java %ls.", too_old.folder, too_old.version)
                             : L"None was found."));
}
