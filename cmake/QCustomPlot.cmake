# Gives the target fieldbench_qcustomplot: from plain sources if FIELDBENCH_QCUSTOMPLOT names their
# folder, else from Debian's package or vcpkg's.

set(FIELDBENCH_QCUSTOMPLOT "" CACHE PATH "A folder with qcustomplot.h and qcustomplot.cpp")

if(FIELDBENCH_QCUSTOMPLOT)
    add_library(fieldbench_qcustomplot STATIC
                ${FIELDBENCH_QCUSTOMPLOT}/qcustomplot.h ${FIELDBENCH_QCUSTOMPLOT}/qcustomplot.cpp)
    set_target_properties(fieldbench_qcustomplot PROPERTIES AUTOMOC ON COMPILE_WARNING_AS_ERROR OFF)
    target_compile_options(fieldbench_qcustomplot PRIVATE -w)
    target_include_directories(fieldbench_qcustomplot SYSTEM PUBLIC ${FIELDBENCH_QCUSTOMPLOT})
    target_link_libraries(fieldbench_qcustomplot PUBLIC Qt6::Widgets Qt6::PrintSupport)
    return()
endif()

add_library(fieldbench_qcustomplot INTERFACE)
find_package(QCustomPlotQt6 QUIET)
if(QCustomPlotQt6_FOUND)
    target_link_libraries(fieldbench_qcustomplot INTERFACE QCustomPlotQt6::QCustomPlotQt6)
    return()
endif()

find_package(unofficial-qcustomplot CONFIG QUIET)
if(NOT unofficial-qcustomplot_FOUND)
    message(FATAL_ERROR "QCustomPlot for Qt 6 was not found. Install Debian's libqcustomplot-dev or "
                        "vcpkg's qcustomplot, or give -DFIELDBENCH_QCUSTOMPLOT=FOLDER_OF_ITS_SOURCES.")
endif()
target_link_libraries(fieldbench_qcustomplot INTERFACE unofficial::qcustomplot::qcustomplot)
