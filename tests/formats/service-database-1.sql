-- The service's database at version 1. Every later release must open it.
PRAGMA user_version = 1;
BEGIN TRANSACTION;
CREATE TABLE assignment_files (
    assignment TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    content BLOB NOT NULL
);
CREATE TABLE attempts (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    number INTEGER NOT NULL,
    uploaded TEXT,            -- NULL: it came in an LMS download
    marked_late INTEGER NOT NULL,
    digest TEXT NOT NULL,
    size INTEGER NOT NULL,
    claims TEXT NOT NULL,     -- JSON: as typed into the form
    notes TEXT NOT NULL,      -- JSON: what was left out on unpacking
    obstacle TEXT NOT NULL,   -- JSON: why nothing could be unpacked, or null
    seconds REAL NOT NULL DEFAULT 0,
    UNIQUE (student, number)
);
INSERT INTO "attempts" VALUES(1,1,1,'2026-10-06T08:00:00+00:00',0,'5389cc1c1180dbfd581f42f7ca32531094f6797dbeaf32648c5dace3eb53b66e',12,'{"solve":{"order":"O(h)","stability":null}}','[]','null',0.0);
INSERT INTO "attempts" VALUES(2,2,1,NULL,0,'5389cc1c1180dbfd581f42f7ca32531094f6797dbeaf32648c5dace3eb53b66e',12,'{}','[]','null',0.0);
CREATE TABLE course (
    id TEXT NOT NULL,
    assignment TEXT NOT NULL DEFAULT '',
    due TEXT,
    time_zone TEXT NOT NULL DEFAULT '',
    daily_penalty REAL NOT NULL DEFAULT 10
);
INSERT INTO "course" VALUES('0a1b2c3d','robin','2026-10-05T20:59:00+00:00','Europe/Moscow',5.0);
CREATE TABLE files (
    attempt INTEGER NOT NULL REFERENCES attempts ON DELETE CASCADE,
    path TEXT NOT NULL,
    content BLOB NOT NULL,
    PRIMARY KEY (attempt, path)
);
INSERT INTO "files" VALUES(1,'solver.py',X'616E73776572203D2034320A');
INSERT INTO "files" VALUES(2,'solver.py',X'616E73776572203D2034320A');
CREATE TABLE jobs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    attempt INTEGER NOT NULL UNIQUE REFERENCES attempts ON DELETE CASCADE,
    background INTEGER NOT NULL -- asked for by the instructor: it yields to students' uploads
);
INSERT INTO "jobs" VALUES(1,2,1);
CREATE TABLE links (
    digest TEXT PRIMARY KEY,
    student INTEGER REFERENCES students ON DELETE CASCADE -- NULL: the instructor
);
INSERT INTO "links" VALUES('50d858e0985ecc7f60418aaf0cc5ab587f42c2570a884095a9e8ccacd0f6545c',1);
CREATE TABLE overrides (
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    part TEXT NOT NULL,
    kind TEXT NOT NULL,
    override TEXT NOT NULL,   -- JSON
    PRIMARY KEY (student, part, kind)
);
INSERT INTO "overrides" VALUES(1,'solve','grid','{"part":"solve","kind":"grid","points":45.0,"comment":"Only the sign.","work_digest":"5389cc1c1180dbfd581f42f7ca32531094f6797dbeaf32648c5dace3eb53b66e"}');
CREATE TABLE records (
    attempt INTEGER PRIMARY KEY REFERENCES attempts ON DELETE CASCADE,
    brief TEXT NOT NULL,      -- JSON: the record without its evidence, tables and plots
    record TEXT NOT NULL      -- JSON
);
INSERT INTO "records" VALUES(1,'{"format":1,"student":"Примерова Вера","name":"","lms_id":"","variant":"robin-4","score":10.0,"max_score":100.0,"state":"graded","checks":[{"part":"solve","kind":"runs","status":"pass","points":10.0,"max_points":10.0,"where":[],"message":"It runs.","reasons":[],"fault":null,"caused_by":null,"evidence":[],"override":null},{"part":"solve","kind":"grid","status":"fail","points":0.0,"max_points":90.0,"where":["right"],"message":"The right end has the wrong sign.","reasons":[],"fault":null,"caused_by":null,"evidence":[],"override":null}],"language":"en","title":{},"confined":false,"work_digest":"5389cc1c1180dbfd581f42f7ca32531094f6797dbeaf32648c5dace3eb53b66e","handed_in":null,"late":null,"notes":[],"statement":[],"sections":[]}','{"format":1,"student":"Примерова Вера","name":"","lms_id":"","variant":"robin-4","score":10.0,"max_score":100.0,"state":"graded","checks":[{"part":"solve","kind":"runs","status":"pass","points":10.0,"max_points":10.0,"where":[],"message":"It runs.","reasons":[],"fault":null,"caused_by":null,"evidence":[],"override":null},{"part":"solve","kind":"grid","status":"fail","points":0.0,"max_points":90.0,"where":["right"],"message":"The right end has the wrong sign.","reasons":[],"fault":null,"caused_by":null,"evidence":[],"override":null}],"language":"en","title":{},"confined":false,"work_digest":"5389cc1c1180dbfd581f42f7ca32531094f6797dbeaf32648c5dace3eb53b66e","handed_in":null,"late":null,"notes":[],"statement":[],"sections":[]}');
CREATE TABLE sessions (
    digest TEXT PRIMARY KEY,
    student INTEGER REFERENCES students ON DELETE CASCADE, -- NULL: the instructor
    expires TEXT NOT NULL
);
CREATE TABLE students (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    key TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    email TEXT NOT NULL,
    lms_id TEXT NOT NULL,
    variant TEXT,             -- as the instructor gave it
    dealt TEXT,               -- for a student whom the instructor gave none
    parameters TEXT NOT NULL, -- JSON
    extension TEXT,           -- their own due time
    lms_time TEXT,            -- when the roster says that they handed in to the LMS
    supplied TEXT NOT NULL,   -- the instructor's submission.yaml for them
    handed_in INTEGER         -- the number of the attempt that counts
);
INSERT INTO "students" VALUES(1,'Примерова Вера','Примерова Вера','vera@example.org','','robin-4',NULL,'{}',NULL,NULL,'',1);
INSERT INTO "students" VALUES(2,'Will Waiting','Will Waiting','','',NULL,'robin-9','{}','2026-10-12T20:59:00+00:00',NULL,'',NULL);
CREATE INDEX links_by_student ON links (student);
CREATE INDEX sessions_by_student ON sessions (student);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('students',2);
INSERT INTO "sqlite_sequence" VALUES('attempts',2);
INSERT INTO "sqlite_sequence" VALUES('jobs',1);
COMMIT;
