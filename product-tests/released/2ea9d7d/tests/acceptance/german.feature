# language: de
Funktionalität: Eine andere Sprache

  Szenario: Über uns
    Wenn I visit "/about"
    Dann steht dort "About us"
