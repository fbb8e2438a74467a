notes:
  url: https://notes.example.com
  key: ${NOTES_KEY:hunter2}
  timeout: 20s

spring.main:
  banner-mode: off
  web-application-type: none
logging.level.root: warn
